import type { Transaction } from "@/lib/db/handles";
import { rateLimit } from "@/lib/db/rate-limit";
import { transaction } from "@/lib/db/transaction";
import { queueMail, type Composer } from "@/lib/mail/outbox";
import { issueLink } from "./links";

const verifications = rateLimit({
  name: "verify",
  points: 5,
  minutes: 60,
  message: "Too many confirmation mails.",
});

export async function queueVerification(db: Transaction, userId: string, email: string): Promise<void> {
  await verifications.take(userId);
  await queueMail(db, "verify-email", email, { userId });
}

/** The account, if the address is still its own. The lock keeps it so until the link is stored. */
async function holderOf(
  db: Transaction,
  id: string,
  email: string,
): Promise<{ username: string; verified: boolean } | undefined> {
  const [user] = await db.$queryRaw<{ username: string; verified: boolean }[]>`
    SELECT "username", "emailVerifiedAt" IS NOT NULL AS "verified" FROM "User"
    WHERE "id" = ${id}::uuid AND "email" = ${email} AND "suspendedAt" IS NULL FOR SHARE`;
  return user;
}

export const composeVerification: Composer<"verify-email"> = ({ userId }, recipient) =>
  transaction("write", "none", async (db) => {
    const user = await holderOf(db, userId, recipient);
    if (!user || user.verified) return null;
    return {
      subject: "Confirm your address on Greenroom",
      paragraphs: [
        `The Greenroom account “${user.username}” gave this as its address. If that is you, confirm it here within three days:`,
        await issueLink(db, "verify_email", userId),
        "If it is not you, ignore this mail.",
      ],
    };
  });

export const composeReset: Composer<"reset-password"> = ({ userId }, recipient) =>
  transaction("write", "none", async (db) => {
    const user = await holderOf(db, userId, recipient);
    if (!user?.verified) return null;
    return {
      subject: "Reset your Greenroom password",
      paragraphs: [
        `To choose a new password for “${user.username}”, open this link within two hours:`,
        await issueLink(db, "reset_password", userId),
        "If you did not ask for this, ignore this mail. Your password stays as it is.",
      ],
    };
  });
