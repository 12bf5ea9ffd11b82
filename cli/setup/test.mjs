import { spawnSync } from "node:child_process";
import { prepare, root, runOrExit } from "./steps.mjs";

await runOrExit(async () => {
  await prepare({ webApp: true });
  const suites = [
    ["node_modules/vitest/vitest.mjs", "run"],
    ["node_modules/@playwright/test/cli.js", "test"],
  ];
  for (const suite of suites) {
    const { status } = spawnSync(process.execPath, suite, { cwd: root, stdio: "inherit" });
    if (status !== 0) process.exit(status ?? 1);
  }
});
