import { createReadStream, createWriteStream, renameSync, rmSync } from "node:fs";
import { createInterface } from "node:readline";
import { pipeline } from "node:stream/promises";
import { createGunzip, createGzip } from "node:zlib";
import { z } from "zod";

/**
 * A backup is gzipped lines of JSON: a header, one `[table, row]` for each row, and a count of the rows.
 * A row is in PostgreSQL's own text form, which keeps every value exactly. Gzip's checksum finds damage.
 */

export type BackupRow = [table: string, row: string];

const FORMAT = { format: "greenroom-backup", version: 1 } as const;

const header = z.object({
  format: z.literal(FORMAT.format),
  version: z.number(),
  migrations: z.array(z.string()),
});
const entry = z.union([z.tuple([z.string(), z.string()]), z.object({ rows: z.number() })]);

/** Written beside its place and then moved there, so that a file under this name is always whole. */
export async function writeBackup(
  file: string,
  migrations: string[],
  batches: AsyncIterable<BackupRow[]>,
): Promise<number> {
  let rows = 0;
  const line = (value: unknown): string => `${JSON.stringify(value)}\n`;
  async function* lines(): AsyncGenerator<string> {
    yield line({ ...FORMAT, madeAt: new Date(), migrations });
    for await (const batch of batches) {
      rows += batch.length;
      yield batch.map(line).join("");
    }
    yield line({ rows });
  }
  const draft = `${file}.${process.pid}.part`;
  try {
    await pipeline(lines, createGzip(), createWriteStream(draft, { mode: 0o600, flush: true }));
    renameSync(draft, file);
  } catch (cause) {
    rmSync(draft, { force: true });
    throw new Error(`No backup was written to ${file}: ${(cause as Error).message}`, { cause });
  }
  return rows;
}

async function* valuesIn(file: string): AsyncGenerator<unknown> {
  const text = createGunzip();
  const reading = pipeline(createReadStream(file), text);
  reading.catch(() => undefined);
  // The checksum can fail after a garbled line has ended this loop, and an error that nobody hears ends the process.
  const lines = createInterface({ input: text }).on("error", () => undefined);
  for await (const line of lines) yield JSON.parse(line);
  await reading;
}

/** Hands over each row, and returns the migrations that shaped them. It throws unless the whole file is sound. */
export async function readBackup(file: string, take?: (row: BackupRow) => Promise<void>): Promise<string[]> {
  const damaged = (cause?: unknown): Error =>
    new Error(`${file} is damaged, or is not a Greenroom backup. Nothing was changed.`, { cause });
  const values = valuesIn(file);
  async function next<T>(shape: z.ZodType<T>): Promise<T> {
    try {
      return shape.parse((await values.next()).value);
    } catch (cause) {
      if (!(cause instanceof Error && "syscall" in cause)) throw damaged(cause);
      throw new Error(`Cannot read ${file}: ${cause.message}`, { cause });
    }
  }
  const { version, migrations } = await next(header);
  if (version > FORMAT.version)
    throw new Error("This backup was made by a newer Greenroom. Upgrade Greenroom.");
  for (let rows = 0; ; rows++) {
    const value = await next(entry);
    if (Array.isArray(value)) await take?.(value);
    else if (value.rows !== rows) throw damaged();
    else break;
  }
  await next(z.undefined());
  return migrations;
}
