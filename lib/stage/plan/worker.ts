import { serveTasks } from "@/lib/operation/serve-tasks";
import { JOBS } from "./jobs";

// The entry point of a thread that works out plans.
serveTasks(
  Object.fromEntries(
    Object.entries(JOBS).map(([name, { run, milliseconds }]) => [
      name,
      (input: never) => run(input, milliseconds),
    ]),
  ),
);
