"use server";

import * as invitations from "@/lib/invitations/operations";
import * as members from "@/lib/members/operations";
import { action } from "@/lib/operation/action";

export const updateMember = action(members.updateMember);
export const removeMember = action(members.removeMember);
export const invite = action(invitations.invite);
export const renewInvitation = action(invitations.renewInvitation);
export const revokeInvitation = action(invitations.revokeInvitation);
