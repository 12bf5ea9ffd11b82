import { prepare, root, runOrExit } from "./steps.mjs";

await runOrExit(async () => {
  // For the servers that it starts, which a developer's own settings must not steer.
  process.env.GREENROOM_ENV_FILES = "off";
  await prepare({ webApp: true });
  const { bundleForNode } = await import("./bundle.mjs");
  await bundleForNode(root, { bench: "bench/main.ts" }, "dist");
  /** @type {typeof import("../../bench/main.js")} */
  const { main } = await import(new URL("../../dist/bench.mjs", import.meta.url).href);
  await main(root, process.argv.slice(2));
  process.exit(0);
});
