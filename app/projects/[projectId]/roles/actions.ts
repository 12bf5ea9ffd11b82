"use server";

import { action } from "@/lib/operation/action";
import * as roles from "@/lib/roles/custom";

export const createRole = action(roles.createRole);
export const updateRole = action(roles.updateRole);
export const deleteRole = action(roles.deleteRole);
