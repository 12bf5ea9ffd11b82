import { fold } from "@/lib/common/text";
import type { ProjectDb, Transaction } from "@/lib/db/handles";
import type { PersonSummary } from "./schemas";

/** The only way from inside a project to an account outside it: by exact username, one at a time. */
export function findAccount(db: ProjectDb, username: string): Promise<PersonSummary | null> {
  return (db as Transaction).user.findUnique({
    where: { usernameKey: fold(username) },
    select: { id: true, username: true, name: true },
  });
}
