import { setTimeout as sleep } from "node:timers/promises";
import type pg from "pg";
import { log } from "@/lib/common/log";
import { readIfThere } from "../setup/files.mjs";
import { Cluster, freePort, SUPERUSER } from "./cluster";
import { connect } from "./connect";
import { openDataFolder, type DataFolder } from "./data-folder";

export interface Database {
  url: string;
  /** Another Greenroom is serving from it, and will be the one to stop it. */
  borrowed: boolean;
  close(): Promise<void>;
}

const DATABASE = "greenroom";
const WRONG_PASSWORD = "28P01";

const urlOf = ({ password }: DataFolder, port: number, database: string): string =>
  `postgresql://${SUPERUSER}:${password}@127.0.0.1:${port}/${database}?sslmode=disable`;

/** Connects to the folder's server, starting it if need be. One that outlived a killed Greenroom is simply used. */
async function reach(cluster: Cluster, folder: DataFolder, keepPort?: number): Promise<pg.Client> {
  let launching = false;
  let launches = 0;
  // Recovery after a crash can take a while.
  for (const deadline = Date.now() + 180_000; Date.now() < deadline; await sleep(100)) {
    const port = cluster.runningPort();
    if (port) {
      try {
        return await connect(urlOf(folder, port, "postgres"));
      } catch (cause) {
        if ((cause as { code?: string }).code !== WRONG_PASSWORD) continue;
        throw new Error(`The file database-password in ${folder.path} does not fit the database there.`, {
          cause,
        });
      }
    }
    if (launching) continue;
    // A killed server's workers take a moment to go, and a new one refuses to start until they have.
    if (++launches > 50) break;
    launching = true;
    void cluster.launch(keepPort ?? (await freePort())).then(() => (launching = false));
  }
  const reason =
    readIfThere(cluster.logFile)
      ?.match(/FATAL: .*/g)
      ?.at(-1) ?? `see ${cluster.logFile}`;
  throw new Error(`The embedded PostgreSQL did not start: ${reason}`);
}

/** The folder belongs to whoever holds this lock. It goes with the connection, so it cannot go stale. */
async function claim(keeper: pg.Client): Promise<boolean> {
  const { rows } = await keeper.query<{ mine: boolean }>("SELECT pg_try_advisory_lock(1) AS mine");
  return rows[0]?.mine === true;
}

export async function openEmbedded(dataFolder: string, say: (line: string) => void): Promise<Database> {
  const folder = openDataFolder(dataFolder);
  const cluster = new Cluster(folder);
  if (!cluster.exists) {
    say("Creating the database");
    await cluster.create();
  }
  let keeper = await reach(cluster, folder);
  const { port } = keeper;
  const url = urlOf(folder, port, DATABASE);
  if (!(await claim(keeper))) return { url, borrowed: true, close: () => keeper.end() };

  if (!folder.cluster.startsWith(folder.path)) {
    say(
      `The database is kept in ${folder.cluster}, because PostgreSQL's account cannot reach ${folder.path}.`,
    );
  }
  const { rowCount } = await keeper.query("SELECT FROM pg_database WHERE datname = $1", [DATABASE]);
  if (rowCount === 0) await keeper.query(`CREATE DATABASE ${DATABASE}`);

  let closing = false;
  let reviving = Promise.resolve();
  async function revive(): Promise<void> {
    log().warn("the embedded PostgreSQL went away; starting it again");
    while (!closing) {
      try {
        keeper = await reach(cluster, folder, port);
        await claim(keeper);
        return watch();
      } catch (error) {
        log().error((error as Error).message);
        await sleep(1000);
      }
    }
  }
  function watch(): void {
    keeper.once("end", () => void (closing || (reviving = revive())));
  }
  watch();

  return {
    url,
    borrowed: false,
    async close() {
      closing = true;
      await reviving;
      await cluster.stop();
      await keeper.end();
    },
  };
}
