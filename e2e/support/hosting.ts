import { readFileSync } from "node:fs";
import { removeScratch, scratchFolder } from "../../test/support/scratch";
import { test as base } from "./fixtures";
import { programsIn } from "./programs";
import { freePort, greenroom } from "./server";

export const postgresPid = (data: string) =>
  Number(readFileSync(`${data}/postgres/postmaster.pid`, "utf8").split("\n")[0]);

type Run = (
  args: string[],
  settings?: Record<string, string>,
  options?: object,
) => Promise<ReturnType<typeof greenroom>>;

/** For tests with servers of their own: a scratch folder, and commands that are stopped afterwards. */
export const test = base.extend<{ scratch: string; programs: ReturnType<typeof programsIn>; run: Run }>({
  // eslint-disable-next-line no-empty-pattern
  scratch: async ({}, use) => {
    const folder = scratchFolder();
    await use(folder);
    removeScratch(folder);
  },
  programs: async ({ scratch }, use) => {
    const programs = programsIn(scratch);
    await use(programs);
    await programs.stopAll();
  },
  run: async ({ scratch }, use) => {
    const started = [];
    await use(async (args, settings, options) => {
      started.push(
        greenroom(
          args,
          { PORT: String(await freePort()), GREENROOM_DATA: `${scratch}/data`, ...settings },
          options,
        ),
      );
      return started.at(-1);
    });
    for (const command of started.reverse()) await command.stop();
  },
});
