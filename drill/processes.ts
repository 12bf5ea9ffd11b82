import { execFileSync, spawn, type ChildProcess, type SpawnOptions } from "node:child_process";
import { closeSync, openSync, readFileSync } from "node:fs";
import { setTimeout as sleep } from "node:timers/promises";
import { freePort } from "@/cli/database/cluster";

export interface Program {
  /** Throws if it has ended by itself. */
  assertRunning(): void;
  /** SIGKILL for it and all below it at once, as when a machine dies. */
  kill(): Promise<void>;
}

interface Options extends SpawnOptions {
  log: string;
  /** The folder of a PostgreSQL that it starts, which need not stay below it. */
  postgres?: string;
}

const running = new Set<Program>();

export async function killAll(): Promise<void> {
  for (const program of [...running].reverse()) await program.kill();
}

/** Asks until the answer is neither false nor undefined. */
export async function until<T>(
  what: string,
  ask: () => Promise<T | false | undefined> | T | false | undefined,
  seconds = 180,
): Promise<T> {
  for (const deadline = Date.now() + seconds * 1000; Date.now() < deadline; await sleep(25)) {
    const answer = await ask();
    if (answer !== false && answer !== undefined) return answer;
  }
  throw new Error(`Waited ${seconds} s in vain for ${what}.`);
}

export const answers = (url: string): Promise<boolean> =>
  fetch(url, { signal: AbortSignal.timeout(5_000) }).then(
    async (response) => (await response.arrayBuffer(), response.ok),
    () => sleep(200, false),
  );

const taken = new Set<number>();

/** Never the same twice, though nothing listens on an earlier one yet. */
export const newPort = (): Promise<number> =>
  until("a free port", async () => {
    const port = await freePort();
    return !taken.has(port) && taken.add(port) && port;
  });

function processTable(): { pid: number; parent: number; command: string }[] {
  const table = execFileSync("ps", ["-A", "-ww", "-o", "pid=,ppid=,args="], { encoding: "utf8" });
  return [...table.matchAll(/^ *(\d+) +(\d+) (.*)$/gm)].map(([, pid, parent, command = ""]) => ({
    pid: Number(pid),
    parent: Number(parent),
    command,
  }));
}

function postmasterOf(folder: string): number | undefined {
  try {
    return parseInt(readFileSync(`${folder}/postmaster.pid`, "utf8"));
  } catch {
    return undefined;
  }
}

const hasEnded = (child: ChildProcess): boolean => child.exitCode !== null || child.signalCode !== null;

function killIfThere(pid: number): void {
  try {
    process.kill(pid, "SIGKILL");
  } catch {
    // It has just ended.
  }
}

function familyOf(child: ChildProcess, postgres?: string): number[] {
  const table = processTable();
  const postmaster = postgres && postmasterOf(postgres);
  // The file may be left from an earlier kill, and its number be someone else's by now.
  const heads = table.filter(
    ({ pid, command }) =>
      (pid === child.pid && !hasEnded(child)) ||
      (postgres && pid === postmaster && command.includes(postgres)),
  );
  const family = new Set(heads.map(({ pid }) => pid));
  for (const member of family) for (const { pid, parent } of table) if (parent === member) family.add(pid);
  return [...family];
}

export function start(command: string, args: string[], { log, postgres, ...options }: Options): Program {
  const output = openSync(log, "a");
  const child = spawn(command, args, { ...options, stdio: ["ignore", output, output] });
  closeSync(output);
  // Reported by `assertRunning`.
  child.on("error", () => undefined);
  const program: Program = {
    assertRunning() {
      if (hasEnded(child)) throw new Error(`${command} has ended by itself. See ${log}.`);
    },
    async kill() {
      running.delete(program);
      for (const pid of familyOf(child, postgres)) killIfThere(pid);
      await until(`${command} to end`, () => hasEnded(child));
    },
  };
  running.add(program);
  return program;
}
