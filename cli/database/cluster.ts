import { execFile, spawn, type ChildProcess } from "node:child_process";
import {
  chownSync,
  closeSync,
  existsSync,
  fstatSync,
  mkdtempSync,
  openSync,
  readFileSync,
  renameSync,
  rmSync,
  writeFileSync,
} from "node:fs";
import { createServer, type AddressInfo } from "node:net";
import path from "node:path";
import { promisify } from "node:util";
import { readIfThere } from "../setup/files.mjs";
import { postgresBinaries } from "./binaries";
import type { DataFolder } from "./data-folder";
import { assertOpens, versionOf, whyNotStarted } from "./obstacles";
import { isServerOf, readPidFile } from "./pid-file";
import { accountFor } from "./system-account";

export const SUPERUSER = "greenroom";

const SERVER_SETTINGS = [
  "listen_addresses=127.0.0.1",
  "unix_socket_directories=",
  // Otherwise the log would quote the values of a refused write.
  "log_error_verbosity=terse",
  "log_min_error_statement=panic",
  "log_checkpoints=off",
  "random_page_cost=1.1",
];

export function freePort(): Promise<number> {
  return new Promise((resolve, reject) => {
    const probe = createServer().on("error", reject);
    probe.listen(0, "127.0.0.1", () => {
      const { port } = probe.address() as AddressInfo;
      probe.close(() => resolve(port));
    });
  });
}

/** The files and processes of the embedded PostgreSQL. */
export class Cluster {
  private readonly bin: string;
  private readonly options: { uid?: number; gid?: number; cwd: string; env: NodeJS.ProcessEnv };
  private readonly logFile: string;
  private logStart = 0;
  private server?: ChildProcess;

  constructor(private readonly folder: DataFolder) {
    const account = accountFor(folder.cluster);
    this.bin = postgresBinaries(account);
    this.logFile = path.join(folder.path, "postgres.log");
    const inherited = Object.entries(process.env).filter(([name]) => !name.startsWith("PG"));
    const env = { NODE_ENV: process.env.NODE_ENV, ...Object.fromEntries(inherited), LC_ALL: "C" };
    this.options = { ...account, cwd: path.parse(folder.cluster).root, env };
    const version = versionOf(path.join(this.bin, "postgres"), this.options);
    assertOpens(version, readIfThere(path.join(folder.cluster, "PG_VERSION"))?.trim(), folder.path);
  }

  get exists(): boolean {
    return existsSync(path.join(this.folder.cluster, "PG_VERSION"));
  }

  /** Made beside its place and then moved there, so that an interrupted first start leaves no half a database. */
  async create(): Promise<void> {
    const draft = mkdtempSync(`${this.folder.cluster}.new-`);
    try {
      const passwordFile = path.join(draft, "password");
      writeFileSync(passwordFile, this.folder.password, { mode: 0o600 });
      const { uid, gid } = this.options;
      if (uid !== undefined && gid !== undefined)
        for (const file of [draft, passwordFile]) chownSync(file, uid, gid);
      await this.run("initdb", [
        ...["--pgdata", path.join(draft, "cluster"), "--username", SUPERUSER, "--pwfile", passwordFile],
        ...[
          "--auth=scram-sha-256",
          "--encoding=UTF8",
          "--locale=C",
          "--locale-provider=icu",
          "--icu-locale=und",
        ],
      ]);
      renameSync(path.join(draft, "cluster"), this.folder.cluster);
    } catch (error) {
      if (!this.exists) throw error;
    } finally {
      rmSync(draft, { recursive: true, force: true });
    }
  }

  /** Whether a server that this process started is alive. */
  get isRunningHere(): boolean {
    return this.server !== undefined;
  }

  /** The server has a process group of its own, so Ctrl-C reaches only us. It inherits the descriptor `lock`. */
  launch(port: number, lock: number): void {
    const log = openSync(this.logFile, "a", 0o600);
    this.logStart = fstatSync(log).size;
    const args = [
      "-D",
      this.folder.cluster,
      "-p",
      String(port),
      ...SERVER_SETTINGS.flatMap((setting) => ["-c", setting]),
    ];
    const server = spawn(path.join(this.bin, "postgres"), args, {
      ...this.options,
      detached: true,
      stdio: ["ignore", log, log, process.platform === "win32" ? "ignore" : lock],
    });
    closeSync(log);
    const ended = (): void => void (this.server === server && (this.server = undefined));
    this.server = server.on("error", ended).on("exit", ended);
    server.unref();
  }

  startFailure(): Error {
    const log = existsSync(this.logFile) ? readFileSync(this.logFile).subarray(this.logStart) : "";
    return new Error(whyNotStarted(String(log), this.logFile));
  }

  /** False if the server is in another PID namespace, where its process id is not ours to signal. */
  async stop(): Promise<boolean> {
    const { cluster } = this.folder;
    const pid = readPidFile(cluster)?.pid;
    if (!pid) {
      // Ours may be too young to have written its file.
      this.server?.kill("SIGINT");
      return true;
    }
    if (pid !== this.server?.pid && !isServerOf(cluster, pid)) return false;
    const stop = (mode: string): Promise<void> =>
      this.run("pg_ctl", ["stop", "--pgdata", cluster, `--mode=${mode}`, "--wait", "--timeout=10"]);
    // A fast stop waits for every connection's process. An immediate one does not, and the next start recovers.
    await stop("fast")
      .catch(() => stop("immediate"))
      .catch((cause: unknown) => {
        if (readPidFile(cluster))
          throw new Error(`The embedded PostgreSQL (process ${pid}) did not stop.`, { cause });
      });
    return true;
  }

  private async run(program: string, args: string[]): Promise<void> {
    await promisify(execFile)(path.join(this.bin, program), args, this.options);
  }
}
