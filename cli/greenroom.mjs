#!/usr/bin/env node
// Plain JavaScript with no dependencies, because on a fresh clone nothing is installed yet.
import { isCheckout, prepare, root, runOrExit } from "./setup/steps.mjs";

await runOrExit(async () => {
  const args = process.argv.slice(2);
  if (isCheckout) await prepare({ webApp: args[0] === "start" || args[0] === "demo" });
  Object.assign(process.env, { NODE_ENV: args[0] === "dev" ? "development" : "production" });
  /** @type {typeof import("./main.js")} */
  const { main } = await import(new URL("../dist/main.mjs", import.meta.url).href);
  await main(root, args);
  process.exit(0);
});
