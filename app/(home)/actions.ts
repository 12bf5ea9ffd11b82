"use server";

import * as inbox from "@/lib/invitations/inbox";
import { action } from "@/lib/operation/action";
import * as creation from "@/lib/projects/create";
import * as projects from "@/lib/projects/operations";

export const createProject = action(creation.createProject);
export const restoreProject = action(projects.restoreProject);
export const acceptInvitation = action(inbox.acceptInvitation);
export const declineInvitation = action(inbox.declineInvitation);
