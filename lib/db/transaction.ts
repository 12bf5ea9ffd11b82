import { APP_ROLE } from "./app-role";
import { connections } from "./client";
import { translateDatabaseError } from "./database-errors";
import type { Transaction } from "./handles";

/** Whose rows the policies let through. With "none", no row of any project; with a project, none of the site's. */
export type Scope = { project: string } | { person: string } | "site" | "none";

export type Mode = "read" | "write";

const SET_SCOPE = `set_config('greenroom.project', $1, true),
  set_config('greenroom.person', $2, true),
  set_config('greenroom.site', $3, true)`;

// Prisma reads times as UTC. Compiling a query plan costs more than any query here takes.
const ENTER = `SELECT ${SET_SCOPE},
  set_config('role', ${APP_ROLE}, true),
  set_config('transaction_read_only', $4, true),
  set_config('TimeZone', 'UTC', true),
  set_config('jit', 'off', true),
  set_config('lock_timeout', '30s', true)`;

function scopeValues(scope: Scope): string[] {
  if (scope === "none") return ["", "", ""];
  if (scope === "site") return ["", "", "on"];
  return "project" in scope ? [scope.project, "", ""] : ["", scope.person, ""];
}

/**
 * The only way to the database. Everything is set for this transaction alone, so nothing stays behind
 * on a pooled connection. In "read" mode PostgreSQL itself refuses any write.
 */
export async function transaction<T>(
  mode: Mode,
  scope: Scope,
  work: (db: Transaction) => Promise<T>,
): Promise<T> {
  try {
    return await connections().prisma.$transaction(
      async (db) => {
        await db.$executeRawUnsafe(ENTER, ...scopeValues(scope), mode === "read" ? "on" : "off");
        return work(db);
      },
      { maxWait: 15_000, timeout: 120_000 },
    );
  } catch (error) {
    throw translateDatabaseError(error);
  }
}

export async function setScope(db: Transaction, scope: Scope): Promise<void> {
  await db.$executeRawUnsafe(`SELECT ${SET_SCOPE}`, ...scopeValues(scope));
}
