import { rmSync, statSync, utimesSync, writeFileSync } from "node:fs";
import { setTimeout as sleep } from "node:timers/promises";

const STALE_AFTER = 10_000;

/** @param {string} file */
function tryTake(file) {
  try {
    writeFileSync(file, "", { flag: "wx" });
    return true;
  } catch (error) {
    if (!(error instanceof Error && "code" in error && error.code === "EEXIST")) throw error;
    const touched = statSync(file, { throwIfNoEntry: false })?.mtimeMs ?? Date.now();
    if (Date.now() - touched > STALE_AFTER) rmSync(file, { force: true });
    return false;
  }
}

/**
 * Lets one process at a time build in a checkout. The holder keeps touching the file, so the lock
 * of one that was killed goes stale by itself.
 * @param {string} file
 * @param {() => Promise<void>} work
 */
export async function withLock(file, work) {
  if (!tryTake(file)) {
    console.error("Waiting for another build in this folder");
    while (!tryTake(file)) await sleep(500);
  }
  const heartbeat = setInterval(() => utimesSync(file, new Date(), new Date()), 1000);
  try {
    await work();
  } finally {
    clearInterval(heartbeat);
    rmSync(file, { force: true });
  }
}
