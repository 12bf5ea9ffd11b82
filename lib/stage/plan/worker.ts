import { parentPort, workerData } from "node:worker_threads";
import { JOBS, type Jobs } from "./jobs";

// The entry point of a worker thread: one job, then it ends and gives its memory back.
const { name, input } = workerData as { name: keyof Jobs; input: never };
parentPort?.postMessage(JOBS[name].run(input, JOBS[name].milliseconds));
