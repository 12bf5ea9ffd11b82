import pg from "pg";
import { writeBackup, type BackupRow, type Check } from "./file";

/** So that a row's text means the same to any server that reads it. */
export const PLAIN_TEXT_FORMS =
  "SET LOCAL DateStyle = ISO; SET LOCAL extra_float_digits = 3; SET LOCAL search_path = public";

interface Table {
  name: string;
  /**
   * It belongs to projects, so row-level security shows it one project at a time, even to the account
   * that owns it. The site's tables are the reverse: they show only outside any project.
   */
  isolated: boolean;
}

export async function tablesOf(client: pg.Client): Promise<Table[]> {
  const { rows } = await client.query<Table>(`
    SELECT relname AS name,
      relname = 'Project' OR EXISTS (SELECT FROM pg_attribute WHERE attrelid = c.oid AND attname = 'projectId') AS isolated
    FROM pg_class c WHERE relnamespace = to_regnamespace('public') AND relkind = 'r' AND relname <> '_prisma_migrations' ORDER BY oid`);
  return rows;
}

function everyRow({ name, isolated }: Table): string {
  const mine = isolated ? `WHERE "${name === "Project" ? "id" : "projectId"}" = current_project()` : "";
  return `SELECT ${pg.escapeLiteral(name)}, t::text FROM ${pg.escapeIdentifier(name)} t ${mine}`;
}

const BATCH = 1000;

async function* rowsOf(client: pg.Client, tables: Table[]): AsyncGenerator<BackupRow[]> {
  await client.query(`DECLARE dump NO SCROLL CURSOR FOR ${tables.map(everyRow).join(" UNION ALL ")}`);
  for (let more = true; more;) {
    const { rows } = await client.query<BackupRow>({ text: `FETCH ${BATCH} FROM dump`, rowMode: "array" });
    more = rows.length === BATCH;
    yield rows;
  }
  await client.query("CLOSE dump");
}

async function* everything(client: pg.Client, tables: Table[]): AsyncGenerator<BackupRow[]> {
  yield* rowsOf(
    client,
    tables.filter(({ isolated }) => !isolated),
  );
  await client.query("SET LOCAL greenroom.site = 'on'");
  const projects = await client.query<{ id: string }>(`SELECT "id" FROM "Project"`);
  for (const { id } of projects.rows) {
    await client.query("SELECT set_config('greenroom.project', $1, true)", [id]);
    yield* rowsOf(
      client,
      tables.filter(({ isolated }) => isolated),
    );
  }
}

/** Writes the database as it is at one moment, and holds up no writer. Returns the number of rows. */
export async function dump(client: pg.Client, file: string, check?: Check): Promise<number> {
  await client.query(
    `BEGIN ISOLATION LEVEL REPEATABLE READ READ ONLY; ${PLAIN_TEXT_FORMS}; SET LOCAL jit = off;
    SET LOCAL idle_in_transaction_session_timeout = '10min'`,
  );
  try {
    const tables = await tablesOf(client);
    if (!tables.some(({ name }) => name === "Project"))
      throw new Error("This database holds no Greenroom data.");
    const { rows } = await client.query<{ name: string }>(
      `SELECT "migration_name" AS name FROM "_prisma_migrations" WHERE "finished_at" IS NOT NULL ORDER BY 1`,
    );
    return await writeBackup(
      file,
      rows.map(({ name }) => name),
      everything(client, tables),
      check,
    );
  } finally {
    // On a connection that is gone, this would hide the error that says why.
    await client.query("ROLLBACK").catch(() => undefined);
  }
}
