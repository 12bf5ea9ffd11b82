"use server";

import { action } from "@/lib/operation/action";
import * as erasure from "@/lib/records/erasure/operations";
import * as trash from "@/lib/records/trash";

export const restoreBox = action(trash.restoreBox);
export const restoreItem = action(trash.restoreItem);
export const eraseItem = action(erasure.eraseItem);
export const eraseBox = action(erasure.eraseBox);
export const emptyTrash = action(erasure.emptyTrash);
