"use server";

import * as members from "@/lib/members/operations";
import { action } from "@/lib/operation/action";
import * as projects from "@/lib/projects/operations";

export const updateProject = action(projects.updateProject);
export const deleteProject = action(projects.deleteProject);
export const handOver = action(members.handOver);
export const removeMember = action(members.removeMember);
