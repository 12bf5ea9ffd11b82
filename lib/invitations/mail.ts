import { joinUrl, newLinkSecret } from "@/lib/common/link-secret";
import { hashSecret } from "@/lib/common/secrets";
import { formatInstant } from "@/lib/common/time";
import { transaction } from "@/lib/db/transaction";
import type { Composer } from "@/lib/mail/outbox";
import { offerJudge } from "./force";
import { invitationParts } from "./present";

export const composeInvitation: Composer<"invitation"> = ({ projectId, invitationId: id }) =>
  transaction("write", { project: projectId }, async (db) => {
    const where = { id, state: "open", mailed: true, project: { deletedAt: null } } as const;
    const row = await db.invitation.findFirst({ where, include: { ...invitationParts, project: true } });
    if (!row?.inviter || (await offerJudge(db)(row)) !== "pending") return null;
    const secret = newLinkSecret(projectId);
    await db.invitation.updateMany({ where, data: { secretHash: hashSecret(secret) } });
    const { project, inviter, role, expiresAt } = row;
    return {
      subject: `${inviter.name} invites you to ${project.name}`,
      paragraphs: [
        `${inviter.name} (${inviter.username}) invites you to join “${project.name}” on Greenroom, as ${role.name}.`,
        joinUrl(secret),
        `The link works once, until ${formatInstant(expiresAt, project.timeZone)} (${project.timeZone}). It is meant for you alone, so do not pass it on.`,
        "If you do not want to join, ignore this mail.",
      ],
    };
  });
