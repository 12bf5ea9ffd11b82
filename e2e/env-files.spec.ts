import { existsSync, writeFileSync } from "node:fs";
import path from "node:path";
import { existingAccount, newAccount } from "./support/client";
import { expect } from "./support/fixtures";
import { test } from "./support/hosting";
import { lacks } from "./support/programs";
import { freePort } from "./support/server";

const command = [process.execPath, path.resolve("cli/greenroom.mjs")];
/** Leaves to the files what the tests otherwise set. */
const FROM_FILES = { GREENROOM_ENV_FILES: undefined, GREENROOM_DATA: undefined };

test("every command reads .env before anything else, and the environment wins", async ({ run, scratch }) => {
  const [port, options] = [await freePort(), { command, cwd: scratch }];
  const token = "the $real environment's";
  writeFileSync(`${scratch}/.env.local`, "NAME=kept\n");
  writeFileSync(
    `${scratch}/.env`,
    `export PORT=${port} # a comment\nNAME=lost\nGREENROOM_DATA="\${NAME}-data"\nGREENROOM_METRICS_TOKEN=short\n`,
  );
  const settings = { ...FROM_FILES, PORT: undefined, GREENROOM_METRICS_TOKEN: token };
  await (await run(["start"], settings, options)).ready();
  const { username } = await newAccount(`http://localhost:${port}`);
  expect(existsSync(`${scratch}/kept-data/postgres`)).toBe(true);
  const reset = await run(["reset-link", username], settings, options);
  expect(await reset.exited).toBe(0);
  expect(reset.output()).toContain(`http://localhost:${port}/`);

  const ignoring = await run(["backup"], { GREENROOM_DATA: undefined }, options);
  expect(await ignoring.exited).toBe(1);
  expect(ignoring.output()).toMatch(/^There is no database in .*\.greenroom/);
});

test("a setting that 0.1.0 ignored does not open the site on an empty database, and the manual's move works", async ({
  run,
  scratch,
  programs,
}) => {
  test.skip(lacks("postgres"), "It needs PostgreSQL 15.");
  const here = (args, settings?) => run(args, { ...FROM_FILES, ...settings }, { command, cwd: scratch });
  const before = await (await here(["start"])).ready();
  const { username } = await newAccount(before.url);
  await before.stop();

  for (const [name, value] of [
    ["GREENROOM_DATA", "new"],
    ["DATABASE_URL", (await programs.postgres()).url],
  ]) {
    writeFileSync(`${scratch}/.env`, `${name}=${value}\n`);
    for (const args of [["start"], ["backup"]]) {
      const refused = await here(args);
      expect(await refused.exited, refused.output()).toBe(1);
      expect(refused.output()).toMatch(
        new RegExp(`^${name} in .env names an empty database|^There is no database|holds no Greenroom data`),
      );
    }
  }
  expect(existsSync(`${scratch}/new`)).toBe(false);

  expect(await (await here(["backup", "site.backup"], { GREENROOM_ENV_FILES: "off" })).exited).toBe(0);
  expect(await (await here(["restore", "site.backup"])).exited).toBe(0);
  const after = await (await here(["start"])).ready();
  expect(after.output()).toContain(".greenroom is not used");
  await existingAccount(after.url, username);
});

test("the demo takes neither a database nor a mail server from .env", async ({ run, scratch }) => {
  // Either would be noticed: nothing listens there, and a site with mail offers to send a link.
  const nowhere = `127.0.0.1:${await freePort()}`;
  writeFileSync(`${scratch}/.env`, `DATABASE_URL=postgresql://${nowhere}/x\nSMTP_URL=smtp://${nowhere}\n`);
  const demo = await (await run(["demo"], FROM_FILES, { command, cwd: scratch })).ready();
  expect(existsSync(`${scratch}/.greenroom-demo/postgres`)).toBe(true);
  expect(await (await fetch(`${demo.url}/forgot-password`)).text()).toContain("This site sends no mail");
});
