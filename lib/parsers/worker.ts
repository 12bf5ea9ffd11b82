import { setPriority } from "node:os";
import { serveTasks } from "@/lib/operation/serve-tasks";
import { recordsParsers } from "@/lib/records/transfer/parsers";
import { stageParsers } from "@/lib/stage/script/parsers";

// The entry point of a thread that reads uploaded files.

// Pages come first when cores are short. Only on Linux is this the thread's priority, and not the whole process's.
try {
  if (process.platform === "linux") setPriority(5);
} catch {
  // The process runs at a lower priority already.
}

serveTasks({ ...recordsParsers, ...stageParsers });
