"use server";

import { action } from "@/lib/operation/action";
import * as answers from "@/lib/stage/attendance/operations";

export const setAnswer = action(answers.setAnswer);
export const withdrawAnswer = action(answers.withdrawAnswer);
export const markAway = action(answers.markAway);
