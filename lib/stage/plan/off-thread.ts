import { availableParallelism } from "node:os";
import { AppError } from "@/lib/common/errors";
import { JOBS, type Jobs } from "./jobs";

/** One core is always left for pages. */
const AT_ONCE = Math.min(4, Math.max(1, availableParallelism() - 1));
const MOST_WAITING = 24;
/** So that one project cannot fill the queue for all. */
const MOST_FOR_A_PROJECT = 6;
const GRACE = 10_000;

interface Queue {
  running: number;
  waiting: (() => void)[];
  perProject: Map<string, number>;
}

// One queue for the process, although Next evaluates this module once for each of its layers.
const queue = ((globalThis as { greenroomSolvers?: Queue }).greenroomSolvers ??= {
  running: 0,
  waiting: [],
  perProject: new Map<string, number>(),
});

const busy = (): AppError =>
  new AppError("rate_limited", "Too many plans are being worked out just now. Try again in a moment.", {
    retryAfter: 5,
  });

function inWorker(name: keyof Jobs, input: unknown): Promise<unknown> {
  // Fetched at run time, so that the bundler does not try to follow the path.
  const { Worker } = process.getBuiltinModule("node:worker_threads");
  const worker = new Worker(`${process.env.GREENROOM_ROOT ?? "."}/dist/solver.mjs`, {
    workerData: { name, input },
    execArgv: [],
    resourceLimits: { maxOldGenerationSizeMb: 256 },
  });
  const overdue = setTimeout(() => void worker.terminate(), JOBS[name].milliseconds + GRACE);
  return new Promise((resolve, reject) => {
    worker
      .on("message", resolve)
      .on("error", reject)
      .on("exit", () => reject(busy()));
  }).finally(() => clearTimeout(overdue));
}

/** Runs a job off the request thread, within its time, a fixed amount of memory, and a bounded queue. */
export async function offThread<Name extends keyof Jobs>(
  projectId: string,
  name: Name,
  input: Parameters<Jobs[Name]["run"]>[0],
): Promise<ReturnType<Jobs[Name]["run"]>> {
  const own = (): number => queue.perProject.get(projectId) ?? 0;
  if (queue.waiting.length >= MOST_WAITING || own() >= MOST_FOR_A_PROJECT) throw busy();
  queue.perProject.set(projectId, own() + 1);
  if (queue.running < AT_ONCE) queue.running++;
  else await new Promise<void>((resolve) => queue.waiting.push(resolve));
  try {
    return (await inWorker(name, input)) as ReturnType<Jobs[Name]["run"]>;
  } finally {
    if (own() > 1) queue.perProject.set(projectId, own() - 1);
    else queue.perProject.delete(projectId);
    const next = queue.waiting.shift();
    if (next) next();
    else queue.running--;
  }
}
