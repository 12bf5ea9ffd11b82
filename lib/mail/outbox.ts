import { settings } from "@/lib/common/settings";
import type { ProjectDb, Transaction } from "@/lib/db/handles";

/** What each kind of mail is about. Ids only: a link's secret is made at sending, and is never stored. */
export interface MailTopics {
  "verify-email": { userId: string };
  "reset-password": { userId: string };
  invitation: { projectId: string; invitationId: string };
}

export interface Letter {
  subject: string;
  paragraphs: string[];
}

/** Writes the mail just before it is sent. Null if it is no longer owed. */
export type Composer<Kind extends keyof MailTopics> = (
  about: MailTopics[Kind],
  recipient: string,
) => Promise<Letter | null>;

export const mailIsSetUp = (): boolean => settings().SMTP_URL !== undefined;

/** Owes a mail, if and only if the surrounding transaction commits. Does nothing without SMTP_URL. */
export async function queueMail<Kind extends keyof MailTopics>(
  db: ProjectDb,
  kind: Kind,
  recipient: string,
  about: MailTopics[Kind],
): Promise<void> {
  if (mailIsSetUp()) await (db as Transaction).outboxMail.createMany({ data: { kind, recipient, about } });
}
