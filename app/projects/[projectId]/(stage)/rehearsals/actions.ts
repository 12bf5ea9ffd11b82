"use server";

import { action } from "@/lib/operation/action";
import * as rehearsals from "@/lib/stage/rehearsals/operations";

export const createRehearsal = action(rehearsals.createRehearsal);
export const updateRehearsal = action(rehearsals.updateRehearsal);
export const deleteRehearsal = action(rehearsals.deleteRehearsal);
