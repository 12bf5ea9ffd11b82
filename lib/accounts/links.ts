import { AppError } from "@/lib/common/errors";
import { hashSecret, newSecret } from "@/lib/common/secrets";
import { publicUrl } from "@/lib/common/settings";
import { DAY, fromNow, HOUR } from "@/lib/common/time";
import type { Prisma, Transaction } from "@/lib/db/handles";

type Purpose = Prisma.AccountLinkModel["purpose"];

const KINDS: Record<Purpose, { path: string; lasts: number }> = {
  verify_email: { path: "/verify-email", lasts: 3 * DAY },
  reset_password: { path: "/reset-password", lasts: 2 * HOUR },
  site_setup: { path: "/setup", lasts: DAY },
};

/** A person's earlier link for the same purpose stops working. */
export async function issueLink(db: Transaction, purpose: Purpose, userId?: string): Promise<string> {
  const secret = newSecret();
  if (userId) await db.accountLink.deleteMany({ where: { userId, purpose } });
  await db.accountLink.create({
    data: { purpose, userId, secretHash: hashSecret(secret), expiresAt: fromNow(KINDS[purpose].lasts) },
  });
  return publicUrl(`${KINDS[purpose].path}/${secret}`);
}

export const linkWhere = (purpose: Purpose, secret: string): Prisma.AccountLinkWhereInput => ({
  purpose,
  secretHash: hashSecret(secret),
  expiresAt: { gt: new Date() },
});

export const deadLink = (): AppError =>
  new AppError("expired", "This link has expired, or has been used already.");

/** Deleting is the check, so of two uses at once only one succeeds. */
export async function redeemLink(db: Transaction, where: Prisma.AccountLinkWhereInput): Promise<void> {
  if ((await db.accountLink.deleteMany({ where })).count === 0) throw deadLink();
}
