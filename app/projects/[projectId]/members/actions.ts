"use server";

import * as joinLinks from "@/lib/invitations/join-links";
import * as many from "@/lib/invitations/many";
import * as invitations from "@/lib/invitations/operations";
import * as members from "@/lib/members/operations";
import { action } from "@/lib/operation/action";
import * as site from "@/lib/site/projects";

export const updateMember = action(members.updateMember);
export const removeMember = action(members.removeMember);
export const invite = action(invitations.invite);
export const renewInvitation = action(invitations.renewInvitation);
export const revokeInvitation = action(invitations.revokeInvitation);
export const inviteMany = action(many.inviteMany);
export const createJoinLink = action(joinLinks.createJoinLink);
export const revokeJoinLink = action(joinLinks.revokeJoinLink);
export const appointMember = action(site.appointMember);
