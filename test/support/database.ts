import { randomBytes } from "node:crypto";
import { inject } from "vitest";
import { withConnection } from "@/cli/database/connect";

export const MIGRATIONS = `${import.meta.dirname}/../../prisma/migrations`;

export async function emptyDatabase(options = "") {
  const name = `test_${randomBytes(6).toString("hex")}`;
  await withConnection(inject("serverUrl"), (client) => client.query(`CREATE DATABASE ${name} ${options}`));
  const url = new URL(inject("serverUrl"));
  url.pathname = name;
  return url.href;
}

/** Runs SQL as the superuser, past every policy: to arrange what takes days, and to see what is stored. */
export async function asSuperuser(text: string, values?: unknown[], url = process.env.DATABASE_URL!) {
  return (await withConnection(url, (client) => client.query(text, values))).rows;
}

/** Everything in the database, as text. */
export async function dumpEverything(url?: string) {
  const tables = await asSuperuser(`SELECT tablename FROM pg_tables WHERE schemaname = 'public'`, [], url);
  const rows = await asSuperuser(
    tables.map(({ tablename }) => `SELECT t::text FROM "${tablename}" t`).join(" UNION ALL "),
    [],
    url,
  );
  return rows.map(({ t }) => t).join("\n");
}

export async function ownedByPlainAccount(account, rights = "") {
  await asSuperuser(`CREATE ROLE ${account} LOGIN PASSWORD 'secret' ${rights}`);
  const url = new URL(await emptyDatabase(`OWNER ${account}`));
  Object.assign(url, { username: account, password: "secret" });
  return url.href;
}
