"use server";

import { action } from "@/lib/operation/action";
import * as appearances from "@/lib/stage/scenes/appearances";
import * as comments from "@/lib/stage/scenes/comments";
import * as scenes from "@/lib/stage/scenes/operations";

export const createScene = action(scenes.createScene);
export const updateScene = action(scenes.updateScene);
export const deleteScene = action(scenes.deleteScene);
export const createComment = action(comments.createComment);
export const updateComment = action(comments.updateComment);
export const deleteComment = action(comments.deleteComment);
export const setChartCell = action(appearances.setChartCell);
