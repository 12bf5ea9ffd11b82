import { setTimeout as sleep } from "node:timers/promises";
import { startApp } from "./app";
import { newPort, until } from "./processes";
import { allWroteSince, amidWrites, checkAndReport, Writer } from "./writer";

/** Kills the app and its embedded PostgreSQL together, and starts them on the folder as it was left. */
export async function drillKills(root: string, folder: string, rounds: number): Promise<void> {
  const port = await newPort();
  let app = await startApp(root, folder, port);
  const writers = await Promise.all([port, port, port].map(Writer.signUp));
  let slowest = 0;
  for (let round = 1; round <= rounds; round++) {
    const began = performance.now();
    await amidWrites(writers, async () => {
      await until("writes to be acknowledged", () => allWroteSince(writers, began));
      // So that the kills fall on every stage of a write.
      await sleep(Math.random() * 200);
      await app.kill();
    });
    const killed = performance.now();
    app = await startApp(root, folder, port);
    slowest = Math.max(slowest, performance.now() - killed);
    if (round % 10 === 0 && round < rounds) console.log(`${round} kills so far`);
  }
  console.log(`${rounds} kills. The slowest start after one took ${(slowest / 1000).toFixed(1)} s.`);
  await checkAndReport(writers);
}
