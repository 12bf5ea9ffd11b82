import { chmodSync, mkdtempSync, rmSync } from "node:fs";
import { cpus, loadavg, tmpdir } from "node:os";
import path from "node:path";
import { drillFailover } from "./failover";
import { drillKills } from "./kills";
import { killAll } from "./processes";

const DRILLS = {
  kills: { run: drillKills, rounds: 200 },
  failover: { run: drillFailover, rounds: 3 },
};

/** `npm run drill` runs both; `npm run drill -- kills 10` runs one, so many times. A failure throws. */
export async function main(root: string, [wanted, count, ...rest]: string[]): Promise<void> {
  const chosen = Object.entries(DRILLS).filter(([name]) => name === (wanted ?? name));
  if (chosen.length === 0 || rest.length > 0 || !/^[1-9]\d{0,3}$/.test(count ?? "1"))
    throw new Error(`Use: npm run drill -- [${Object.keys(DRILLS).join(" | ")}] [how many times]`);
  for (const signal of ["SIGINT", "SIGTERM"])
    process.once(signal, () => void killAll().then(() => process.exit(1)));

  console.log(`${cpus().length} × ${cpus()[0]?.model}, Node ${process.version}`);
  for (const [name, { run, rounds }] of chosen) {
    const folder = mkdtempSync(path.join(tmpdir(), "greenroom-drill-"));
    // PostgreSQL runs under another account when this is root.
    chmodSync(folder, 0o755);
    console.log(`\n${name} (if it fails, its data and logs stay in ${folder})`);
    await run(root, folder, Number(count ?? rounds)).finally(killAll);
    rmSync(folder, { recursive: true, force: true });
    console.log(`Passed. The load average was ${loadavg()[1]?.toFixed(1)}.`);
  }
}
