"use server";

import { action } from "@/lib/operation/action";
import * as fields from "@/lib/records/types/fields";
import * as types from "@/lib/records/types/operations";

export const createType = action(types.createType);
export const updateType = action(types.updateType);
export const deleteType = action(types.deleteType);
export const createField = action(fields.createField);
export const updateField = action(fields.updateField);
export const deleteField = action(fields.deleteField);
