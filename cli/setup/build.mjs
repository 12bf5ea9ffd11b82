import { prepare, runOrExit } from "./steps.mjs";

await runOrExit(() => prepare({ webApp: !process.argv.includes("--no-web") }));
