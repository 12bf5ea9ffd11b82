"use server";

import { action } from "@/lib/operation/action";
import * as boxes from "@/lib/records/boxes/operations";
import * as erasure from "@/lib/records/erasure/operations";
import * as items from "@/lib/records/items/operations";

export const createBox = action(boxes.createBox);
export const updateBox = action(boxes.updateBox);
export const deleteBox = action(boxes.deleteBox);
export const createItem = action(items.createItem);
export const updateItem = action(items.updateItem);
export const deleteItem = action(items.deleteItem);
export const eraseItem = action(erasure.eraseItem);
