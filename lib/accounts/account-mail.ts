import type { Transaction } from "@/lib/db/handles";
import { rateLimit } from "@/lib/db/rate-limit";
import { queueMail } from "@/lib/mail/outbox";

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
