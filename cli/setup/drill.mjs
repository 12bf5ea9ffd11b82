import { prepare, root, runOrExit } from "./steps.mjs";

await runOrExit(async () => {
  await prepare({ webApp: true });
  const { bundleForNode } = await import("./bundle.mjs");
  await bundleForNode(root, { drill: "drill/main.ts" }, "dist");
  /** @type {typeof import("../../drill/main.js")} */
  const { main } = await import(new URL("../../dist/drill.mjs", import.meta.url).href);
  await main(root, process.argv.slice(2));
  process.exit(0);
});
