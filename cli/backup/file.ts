import { randomBytes } from "node:crypto";
import { createReadStream, createWriteStream } from "node:fs";
import { open, rename, rm } from "node:fs/promises";
import path from "node:path";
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

/** JSON allows these two in a string, but some readers of lines end one there. */
const line = (value: unknown): string =>
  `${JSON.stringify(value).replaceAll("\u2028", "\\u2028").replaceAll("\u2029", "\\u2029")}\n`;

/** Text is made in pieces of about this length, so that a server that backs itself up goes on answering. */
const PIECE = 65_536;

/** Looks at a file before it gets its name, and throws if it should not. */
export type Check = (draft: string) => Promise<unknown>;

/** A new name outlasts a power cut only once its folder is on the disk. Not every system can be asked for that. */
async function flushFolder(folder: string): Promise<void> {
  const handle = await open(folder).catch(() => undefined);
  await handle?.sync().catch(() => undefined);
  await handle?.close();
}

/** Written beside its place and then moved there, so that a file under this name is always whole. */
export async function writeBackup(
  file: string,
  migrations: string[],
  batches: AsyncIterable<BackupRow[]>,
  check?: Check,
): Promise<number> {
  let rows = 0;
  async function* pieces(): AsyncGenerator<string> {
    let text = line({ ...FORMAT, madeAt: new Date(), migrations });
    for await (const batch of batches) {
      rows += batch.length;
      for (const row of batch) {
        if ((text += line(row)).length < PIECE) continue;
        yield text;
        text = "";
      }
    }
    yield text + line({ rows });
  }
  // Not the process id, which containers that share a folder can have in common.
  const draft = `${file}.${randomBytes(6).toString("hex")}.part`;
  try {
    await pipeline(pieces, createGzip(), createWriteStream(draft, { mode: 0o600, flush: true }));
    await check?.(draft);
    await rename(draft, file);
  } catch (cause) {
    await rm(draft, { force: true }).catch(() => undefined);
    throw new Error(`No backup was written to ${file}: ${(cause as Error).message}`, { cause });
  }
  await flushFolder(path.dirname(file));
  return rows;
}

/** Only a line feed ends a line. Node 24's readline also splits at U+2028 and U+2029, which older backups hold as they are. */
async function* valuesIn(file: string): AsyncGenerator<unknown> {
  const text = createGunzip().setEncoding("utf8");
  const reading = pipeline(createReadStream(file), text);
  // The checksum can fail after a garbled line has ended this loop, and an error that nobody hears ends the process.
  reading.catch(() => undefined);
  let begun = "";
  for await (const piece of text as AsyncIterable<string>) {
    const [first = "", ...others] = piece.split("\n");
    begun += first;
    for (const next of others) {
      yield JSON.parse(begun);
      begun = next;
    }
  }
  if (begun) yield JSON.parse(begun);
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
