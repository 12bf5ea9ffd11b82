import {
  closeSync,
  existsSync,
  fstatSync,
  fsyncSync,
  ftruncateSync,
  futimes,
  openSync,
  rmSync,
  statSync,
  writeSync,
} from "node:fs";
import { hostname } from "node:os";
import path from "node:path";
import { setTimeout as sleep } from "node:timers/promises";
import { readIfThere } from "../setup/files.mjs";
import { passwordFileIn, type DataFolder } from "./data-folder";
import { tryLock, type FileLock } from "./file-lock";
import { hasSurelyEnded, pidFileIn, readPidFile } from "./pid-file";

const HEARTBEAT = 1000;
/** How long a folder must lie untouched before it is taken from another machine, or from before a reboot. */
const SILENCE = 8000;

/** The same in all of a machine's containers, and new after a reboot. */
const thisBoot = (): string => readIfThere("/proc/sys/kernel/random/boot_id")?.trim() ?? hostname();

/** Opens the file, because only that makes NFS ask its server again. */
function touchedAt(file: string): number {
  const fd = openSync(file, "r");
  try {
    return fstatSync(fd).mtimeMs;
  } finally {
    closeSync(fd);
  }
}

/**
 * Who uses a data folder. The Greenroom in charge of it holds `greenroom.lock`. PostgreSQL can outlive that Greenroom,
 * so it is handed `postgres.lock`, which each of its processes then holds for as long as it lives.
 */
export class Occupancy {
  private readonly ownerFile: string;
  private readonly serverFile: string;
  private owner: FileLock | null = null;
  private heartbeat?: NodeJS.Timeout;

  constructor(private readonly folder: DataFolder) {
    this.ownerFile = path.join(folder.path, "greenroom.lock");
    this.serverFile = `${folder.cluster}.lock`;
  }

  /** False while another Greenroom is in charge. */
  takeCharge(): boolean {
    this.owner ??= tryLock(this.ownerFile, passwordFileIn(this.folder.path));
    return this.owner !== null;
  }

  /** For other hosts, in case the file system keeps each host's locks to itself. */
  startHeartbeat(): void {
    const beat = (): void => {
      if (this.owner) futimes(this.owner.fd, new Date(), new Date(), () => undefined);
    };
    this.heartbeat ??= setInterval(beat, HEARTBEAT).unref();
  }

  release(): void {
    clearInterval(this.heartbeat);
    if (this.owner) closeSync(this.owner.fd);
    this.owner = null;
  }

  /** Whether a server was started without a lock, or may have been, so that only a person can say that it is gone. */
  isInDoubt(): boolean {
    const lock = tryLock(this.serverFile, passwordFileIn(this.folder.path));
    if (lock) closeSync(lock.fd);
    return lock !== null && !this.launchRecord(lock);
  }

  /**
   * If no server runs on the folder, clears what a dead one left and calls `launch` with the descriptor that the new
   * one must inherit. Otherwise it changes nothing, and returns false.
   */
  async ifVacant(port: number, launch: (lock: number) => void): Promise<boolean> {
    const lock = tryLock(this.serverFile, passwordFileIn(this.folder.path));
    if (!lock) return false;
    try {
      const pidFile = pidFileIn(this.folder.cluster);
      if (existsSync(pidFile)) {
        if (!(await this.isLeftOver(lock))) return false;
        // PostgreSQL would take a zombie, or a stranger with the old process id, for a running server.
        rmSync(pidFile, { force: true });
      }
      ftruncateSync(lock.fd);
      // On Windows a lock ends with the process that took it.
      if (lock.enforced && process.platform !== "win32") writeSync(lock.fd, `${port}\n${thisBoot()}\n`, 0);
      fsyncSync(lock.fd);
      this.startHeartbeat();
      launch(lock.fd);
      return true;
    } finally {
      closeSync(lock.fd);
    }
  }

  /** Where the server in postmaster.pid was started, if it is the one that was last handed the lock. */
  private launchRecord(lock: FileLock): { boot?: string } | null {
    const [port, boot] = readIfThere(this.serverFile)?.split("\n") ?? [];
    return lock.enforced && Number(port) === readPidFile(this.folder.cluster)?.port ? { boot } : null;
  }

  private async isLeftOver(lock: FileLock): Promise<boolean> {
    const { cluster } = this.folder;
    const server = readPidFile(cluster);
    if (!server) {
      // A power cut can leave the file blank, but so is that of a server in its first moment.
      const file = statSync(pidFileIn(cluster), { throwIfNoEntry: false });
      return file !== undefined && Math.abs(Date.now() - file.mtimeMs) > SILENCE;
    }
    const record = this.launchRecord(lock);
    if (!record) return hasSurelyEnded(cluster, server);
    if (record.boot === thisBoot()) return true;
    const before = touchedAt(this.ownerFile);
    for (let waited = 0; waited < SILENCE; waited += HEARTBEAT) {
      await sleep(HEARTBEAT);
      if (touchedAt(this.ownerFile) !== before) return false;
    }
    return true;
  }
}
