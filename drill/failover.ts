import { setTimeout as sleep } from "node:timers/promises";
import { startApp } from "./app";
import { startPair } from "./patroni";
import { newPort, until } from "./processes";
import { allWroteSince, amidWrites, checkAndReport, Writer } from "./writer";

const WRITES_BEFORE_A_KILL = 50;

const secondsSince = (time: number): string => `${((performance.now() - time) / 1000).toFixed(1)} s`;

/** Kills the primary and its Patroni under two app processes, which are never restarted. */
export async function drillFailover(root: string, folder: string, rounds: number): Promise<void> {
  const pair = await startPair(folder);
  const ports = [await newPort(), await newPort()];
  const apps = await Promise.all(ports.map((port) => startApp(root, folder, port, pair.url)));
  const writers = await Promise.all([...ports, ...ports].map(Writer.signUp));

  for (let round = 1; round <= rounds; round++) {
    const primary = await pair.primary();
    const wanted = writers.map(({ acknowledged }) => acknowledged + WRITES_BEFORE_A_KILL);
    await amidWrites(writers, async () => {
      await until("writes to be acknowledged", () =>
        writers.every(({ acknowledged }, index) => acknowledged >= (wanted[index] ?? 0)),
      );
      await sleep(Math.random() * 200);
      await primary.kill();
      const killed = performance.now();
      await until("both processes to take writes again", () => {
        for (const app of apps) app.assertRunning();
        return allWroteSince(writers, killed);
      });
      console.log(`Killed ${primary.name}. Both processes took writes again after ${secondsSince(killed)}.`);
    });
    // While the dead server is still away, so that only what the standby had can count.
    for (const writer of writers) await writer.check();
    primary.start();
  }
  await pair.primary();
  await checkAndReport(writers);
}
