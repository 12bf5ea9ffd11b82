import { randomUUID } from "node:crypto";
import { rmSync, writeFileSync } from "node:fs";
import path from "node:path";
import { setTimeout as sleep } from "node:timers/promises";
import type pg from "pg";
import { freePort, SUPERUSER, type Cluster } from "./cluster";
import { connect, hangUp } from "./connect";
import type { DataFolder } from "./data-folder";
import type { Occupancy } from "./occupancy";
import { pidFileIn, readPidFile } from "./pid-file";

const WRONG_PASSWORD = "28P01";
const STARTING_OR_STOPPING = "57P03";

/** How long a server that is neither gone nor answering is waited for. A killed one's workers take a moment to go. */
const PATIENCE = 10_000;
/** Recovery after a crash can take a while. */
const LONGEST_START = 180_000;

export const urlOf = ({ password }: DataFolder, port: number, database: string): string =>
  `postgresql://${SUPERUSER}:${password}@127.0.0.1:${port}/${database}?sslmode=disable`;

/** A copy of the folder has the same password, and in another network the port could be that copy's. */
async function servesFrom(client: pg.Client, { cluster }: DataFolder): Promise<boolean> {
  const name = `probe-${randomUUID()}`;
  writeFileSync(path.join(cluster, name), "");
  try {
    const { rows } = await client.query<{ size: string | null }>("SELECT size FROM pg_stat_file($1, true)", [
      name,
    ]);
    return typeof rows[0]?.size === "string";
  } finally {
    rmSync(path.join(cluster, name), { force: true });
  }
}

/** A connection to the folder's server, or else the code of the refusal, if there was one. */
async function knock(folder: DataFolder): Promise<{ client?: pg.Client; code?: string }> {
  const port = readPidFile(folder.cluster)?.port;
  if (!port) return {};
  let client: pg.Client | undefined;
  try {
    client = await connect(urlOf(folder, port, "postgres"), { query_timeout: 30_000 });
    if (await servesFrom(client, folder)) return { client };
    await hangUp(client);
    return {};
  } catch (error) {
    if (client) await hangUp(client);
    return { code: (error as { code?: string }).code };
  }
}

function outOfReach(folder: DataFolder, inDoubt: boolean): Error {
  return new Error(
    inDoubt
      ? `A PostgreSQL that cannot be reached from here may be running on ${folder.path}. Run this command where it runs, or stop it. If you are sure that none runs, in any container or on any host, delete ${pidFileIn(folder.cluster)}.`
      : `${folder.path} is in use, and its database cannot be reached from here: it is in another container, on another host, or paused. Run this command where Greenroom runs, or stop it there.`,
  );
}

interface Options {
  keepPort?: number;
  signal?: AbortSignal;
}

/** Connects to the folder's server. It starts one only if this process is in charge and none runs anywhere. */
export async function reach(
  folder: DataFolder,
  cluster: Cluster,
  occupancy: Occupancy,
  { keepPort, signal }: Options = {},
): Promise<pg.Client> {
  const began = Date.now();
  let lastProgress = began;
  let launches = 0;
  for (; Date.now() - began < LONGEST_START; await sleep(100, undefined, { signal })) {
    const inCharge = occupancy.takeCharge();
    if (inCharge && !cluster.isRunningHere) {
      const port = keepPort ?? (await freePort());
      // More than once, since someone may take the port first.
      if (launches === 5) break;
      if (await occupancy.ifVacant(port, (lock) => cluster.launch(port, lock))) {
        launches++;
        lastProgress = Date.now();
      }
    }
    const { client, code } = await knock(folder);
    if (client) return client;
    if (code === WRONG_PASSWORD)
      throw new Error(`The file database-password in ${folder.path} does not fit the database there.`);
    if (cluster.isRunningHere || code === STARTING_OR_STOPPING) lastProgress = Date.now();
    if (Date.now() - lastProgress > PATIENCE) throw outOfReach(folder, inCharge && occupancy.isInDoubt());
  }
  throw cluster.startFailure();
}
