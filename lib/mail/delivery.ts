import { createTransport } from "nodemailer";
import { log } from "@/lib/common/log";
import { settings } from "@/lib/common/settings";
import { fromNow, MINUTE } from "@/lib/common/time";
import type { Prisma } from "@/lib/db/handles";
import { transaction } from "@/lib/db/transaction";
import type { Composer, Letter, MailTopics } from "./outbox";

export type Composers = { [Kind in keyof MailTopics]: Composer<Kind> };

/** Longer than any attempt can take. If the process dies, another takes the mail up after this. */
const LEASE = 3 * MINUTE;

/** Quick at first, for a hiccup; then every minute; after half an hour, every quarter. It never gives up. */
const pauseAfter = (attempts: number): number =>
  attempts > 35 ? 15 * MINUTE : Math.min(2 ** attempts * 1000, MINUTE);

async function claimNext(): Promise<Prisma.OutboxMailModel | undefined> {
  const [mail] = await transaction(
    "write",
    "none",
    (db) => db.$queryRaw<Prisma.OutboxMailModel[]>`
    UPDATE "OutboxMail" SET "attempts" = "attempts" + 1, "dueAt" = ${fromNow(LEASE)}
    WHERE "id" = (SELECT "id" FROM "OutboxMail" WHERE "dueAt" <= ${new Date()} ORDER BY "dueAt", "id" LIMIT 1 FOR UPDATE SKIP LOCKED)
    RETURNING *`,
  );
  return mail;
}

/** Plain text only, so that names and titles can never be anything but text. */
async function send(recipient: string, { subject, paragraphs }: Letter): Promise<void> {
  const { SMTP_URL = "", GREENROOM_MAIL_FROM, GREENROOM_URL } = settings();
  const url = new URL(SMTP_URL);
  for (const limit of ["connectionTimeout", "greetingTimeout", "socketTimeout"])
    url.searchParams.set(limit, "20000");
  const from = GREENROOM_MAIL_FROM ?? {
    name: "Greenroom",
    address: `greenroom@${new URL(GREENROOM_URL).hostname}`,
  };
  await createTransport(url.href).sendMail({
    from,
    to: { name: "", address: recipient },
    subject,
    text: `${paragraphs.join("\n\n")}\n`,
  });
}

/** Only "no such mailbox" is final. Any other refusal may be a setting that the host will mend. */
function isFinal(error: unknown): boolean {
  const {
    command,
    responseCode,
    response = "",
  } = error as { command?: string; responseCode?: number; response?: string };
  return command === "RCPT TO" && [550, 553].includes(responseCode ?? 0) && /\b5\.1\.[13]\b/.test(response);
}

/** Sends what is due. Any number of processes may run this at once: each mail is claimed by one. */
export async function deliverDueMail(
  composers: Composers,
  stopping: () => boolean = () => false,
): Promise<void> {
  for (let mail; !stopping() && (mail = await claimNext());) {
    const { id, kind, recipient, about, attempts } = mail;
    try {
      const letter = await composers[kind as keyof MailTopics](about as never, recipient);
      if (letter) await send(recipient, letter);
    } catch (error) {
      const { code, responseCode } = error as { code?: string; responseCode?: number };
      log().warn(
        { mail: id, kind, attempts, code, responseCode, final: isFinal(error) },
        "could not send a mail",
      );
      if (!isFinal(error)) {
        const data = {
          dueAt: fromNow(pauseAfter(attempts)),
          lastError: String(error).replaceAll("\0", "").slice(0, 300),
        };
        await transaction("write", "none", (db) => db.outboxMail.updateMany({ where: { id }, data }));
        continue;
      }
    }
    await transaction("write", "none", (db) => db.outboxMail.deleteMany({ where: { id } }));
  }
}
