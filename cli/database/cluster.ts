import { execFile, spawn } from "node:child_process";
import {
  chownSync,
  closeSync,
  existsSync,
  mkdtempSync,
  openSync,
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
  readonly logFile: string;

  constructor(private readonly folder: DataFolder) {
    const account = accountFor(folder.cluster);
    this.bin = postgresBinaries(account);
    this.logFile = path.join(folder.path, "postgres.log");
    const inherited = Object.entries(process.env).filter(([name]) => !name.startsWith("PG"));
    const env = { NODE_ENV: process.env.NODE_ENV, ...Object.fromEntries(inherited), LC_ALL: "C" };
    this.options = { ...account, cwd: path.parse(folder.cluster).root, env };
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

  /** The port of the server that runs on this folder, if one does. */
  runningPort(): number | null {
    const pidFile = path.join(this.folder.cluster, "postmaster.pid");
    const [pid, , , port] = readIfThere(pidFile)?.split("\n") ?? [];
    if (!pid || !port) return null;
    if (this.isOurServer(Number(pid))) return Number(port);
    // PostgreSQL would take a zombie, or a stranger with the old process id, for a running server.
    rmSync(pidFile, { force: true });
    return null;
  }

  private isOurServer(pid: number): boolean {
    if (existsSync("/proc/self/cmdline")) {
      return readIfThere(`/proc/${pid}/cmdline`)?.split("\0").includes(this.folder.cluster) ?? false;
    }
    try {
      return process.kill(pid, 0);
    } catch {
      return false;
    }
  }

  /** Resolves when the server exits. It has a process group of its own, so Ctrl-C reaches only us. */
  launch(port: number): Promise<void> {
    const log = openSync(this.logFile, "a", 0o600);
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
      stdio: ["ignore", log, log],
    });
    closeSync(log);
    server.unref();
    return new Promise((resolve) => server.on("error", () => resolve()).on("exit", () => resolve()));
  }

  async stop(): Promise<void> {
    if (this.runningPort())
      await this.run("pg_ctl", ["stop", "--pgdata", this.folder.cluster, "--mode=fast", "--wait"]);
  }

  private async run(program: string, args: string[]): Promise<void> {
    await promisify(execFile)(path.join(this.bin, program), args, this.options);
  }
}
