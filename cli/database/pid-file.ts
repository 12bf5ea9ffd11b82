import { existsSync, statfsSync, statSync } from "node:fs";
import path from "node:path";
import { readIfThere } from "../setup/files.mjs";

/** What PostgreSQL writes to postmaster.pid. Its numbers mean something only in the namespaces where it ran. */
export interface PidFile {
  pid: number;
  /** In seconds since 1970. */
  started: number;
  port: number;
  /** Of its System V shared memory, once it has some. */
  memory?: { key: number; id: number };
}

export const pidFileIn = (cluster: string): string => path.join(cluster, "postmaster.pid");

export function readPidFile(cluster: string): PidFile | null {
  const [pid, , started, port, , , memory] = readIfThere(pidFileIn(cluster))?.split("\n") ?? [];
  if (!Number(pid) || !Number(port)) return null;
  // The key is a signed 32-bit number, printed as an unsigned 64-bit one.
  const [key, id] = memory?.match(/\d+/g)?.map((digits) => Number(BigInt.asIntN(32, BigInt(digits)))) ?? [];
  return {
    ...{ pid: Number(pid), started: Number(started), port: Number(port) },
    memory: key === undefined || id === undefined ? undefined : { key, id },
  };
}

const hasProc = (): boolean => existsSync("/proc/self/cmdline");

/** Whether the process that has this id here is the folder's server, and not a zombie or a stranger. */
export function isServerOf(cluster: string, pid: number): boolean {
  try {
    if (!hasProc()) return process.kill(pid, 0);
    const args = readIfThere(`/proc/${pid}/cmdline`)?.split("\0") ?? [];
    if (path.basename(args[0] ?? "") !== "postgres") return false;
    if (args.includes(cluster)) return true;
    const [its, ours] = [statSync(`/proc/${pid}/cwd`), statSync(cluster)];
    return its.dev === ours.dev && its.ino === ours.ino;
  } catch (error) {
    return !hasProc() && (error as NodeJS.ErrnoException).code === "EPERM";
  }
}

/** ext4, XFS, Btrfs, ZFS, F2FS, tmpfs and overlayfs, as statfs(2) numbers them. */
const LOCAL_DISKS = [0xef53, 0x58465342, 0x9123683e, 0x2fc12fc1, 0xf2f52010, 0x01021994, 0x794c7630];

/** How many processes use the server's shared memory, if that is to be seen from here. */
function attachedTo({ pid, memory }: PidFile): number | undefined {
  return readIfThere("/proc/sysvipc/shm")
    ?.split("\n")
    .map((line) => line.trim().split(/\s+/).map(Number))
    .find(([key, id, , , creator]) => key === memory?.key && id === memory?.id && creator === pid)?.[6];
}

/**
 * For a server that held no lock, as those of release 0.1.0 do not. Not finding its process proves nothing, since it
 * may be in another container, so this asks for a sign that it has ended.
 */
export function hasSurelyEnded(cluster: string, server: PidFile): boolean {
  if (isServerOf(cluster, server.pid)) return false;
  if (!hasProc()) return true;
  if (LOCAL_DISKS.includes(statfsSync(cluster).type >>> 0)) {
    const booted = Number(readIfThere("/proc/stat")?.match(/^btime (\d+)/m)?.[1]);
    if (server.started < booted) return true;
    // The key is the folder's inode, or the next that is free. Any other came with a copy of the folder.
    const inode = Number(BigInt.asIntN(32, statSync(cluster, { bigint: true }).ino));
    if (server.memory && (server.memory.key - inode) >>> 0 > 100) return true;
  }
  return attachedTo(server) === 0;
}
