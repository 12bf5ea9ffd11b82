"use server";

import { action } from "@/lib/operation/action";
import * as calls from "@/lib/stage/calls/operations";
import * as plans from "@/lib/stage/plan/operations";

export const saveAgenda = action(plans.saveAgenda);
export const saveAgendas = action(plans.saveAgendas);
export const publishPlan = action(calls.publishPlan);
export const withdrawPlan = action(calls.withdrawPlan);
