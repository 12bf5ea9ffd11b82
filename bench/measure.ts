import { Agent, get } from "node:http";
import type { Site } from "./site";

export type Task = () => Promise<unknown>;

const agent = new Agent({ keepAlive: true });

/** Fetches a page to its last byte, uncompressed. Anything but 200 is a failure, so that an error page is never timed. */
export function page({ url }: Site, path: string, cookie = ""): () => Promise<number> {
  return () =>
    new Promise((resolve, reject) => {
      get(url + path, { agent, headers: { cookie } }, (response) => {
        let bytes = 0;
        response.on("data", (chunk: Buffer) => (bytes += chunk.length));
        response.on("end", () =>
          response.statusCode === 200
            ? resolve(bytes)
            : reject(new Error(`${path} answered ${response.statusCode}`)),
        );
      }).on("error", reject);
    });
}

export async function timed(task: Task): Promise<number> {
  const began = performance.now();
  await task();
  return performance.now() - began;
}

export const percentile = (times: number[], share: number): number =>
  times.toSorted((a, b) => a - b)[Math.floor((times.length - 1) * share)] ?? NaN;

/** Median milliseconds of each task. They take turns, so that a noisy moment hits all alike; the first third is warm-up. */
export async function medians<Name extends string>(
  tasks: Record<Name, Task>,
  rounds = 90,
): Promise<Record<Name, number>> {
  const entries = Object.entries<Task>(tasks).map(([name, task]) => ({ name, task, times: [] as number[] }));
  for (let round = 0; round < rounds; round++)
    for (const { task, times } of entries) times.push(await timed(task));
  return Object.fromEntries(
    entries.map(({ name, times }) => [name, percentile(times.slice(Math.floor(rounds / 3)), 0.5)]),
  ) as Record<Name, number>;
}

export const ms = (time: number): string => `${time.toFixed(time < 100 ? 1 : 0)} ms`;

/** A figure with its target, and whether it was met. */
export function against(value: number, most: number, unit = "×"): string {
  return `${Number.isInteger(value) ? value : value.toFixed(2)}${unit} (at most ${most}${unit}${value <= most ? "" : ": MISSED"})`;
}

export function table(title: string, header: string[], rows: (string | number)[][]): void {
  const line = (cells: (string | number)[]): string => `| ${cells.join(" | ")} |`;
  console.log(
    ["", `## ${title}`, "", line(header), line(header.map(() => "---")), ...rows.map(line)].join("\n"),
  );
}
