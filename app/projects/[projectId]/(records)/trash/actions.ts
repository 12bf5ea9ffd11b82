"use server";

import { action } from "@/lib/operation/action";
import * as trash from "@/lib/records/trash";

export const restoreBox = action(trash.restoreBox);
export const restoreItem = action(trash.restoreItem);
