import { existsSync, mkdirSync, readFileSync, statSync, writeFileSync } from "node:fs";
import { apiClient, newAccount, sessionCookie } from "./support/client";
import { expect, site } from "./support/fixtures";
import { postgresPid, test } from "./support/hosting";
import { lacks } from "./support/programs";
import { freePort } from "./support/server";

async function expectOneLine(command, pattern) {
  expect(await command.exited).toBe(1);
  expect(command.output().trim().split("\n")).toEqual([expect.stringMatching(pattern)]);
}

test("a taken port, a bad setting and an unreachable database each get one clear line", async ({ run }) => {
  await expectOneLine(await run(["start"], { PORT: new URL(site()).port }), /^Port \d+ is already in use/);
  await expectOneLine(
    await run(["start"], { GREENROOM_SIGNUP: "maybe" }),
    /^GREENROOM_SIGNUP must be "open" or "invite"/,
  );
  const unreachable = await run(["start"], {
    DATABASE_URL: `postgresql://me:hunter2@127.0.0.1:${await freePort()}/x`,
  });
  await expectOneLine(unreachable, /^Cannot reach the database at 127\.0\.0\.1.*DATABASE_URL/);
  expect(unreachable.output()).not.toContain("hunter2");
});

test("it refuses a second copy, survives kill -9 with data and sessions, and stops its database", async ({
  run,
  scratch,
}) => {
  const data = `${scratch}/data`;
  const first = await (await run(["start"])).ready();
  const me = await newAccount(first.url);
  const cookie = await sessionCookie(first.url, me.username);
  expect(statSync(`${data}/database-password`).mode & 0o077).toBe(0);
  await expectOneLine(await run(["start"]), /^Another Greenroom is already running on/);
  expect((await fetch(`${first.url}/api/health`)).status).toBe(200);

  await first.stop("SIGKILL");
  const second = await (await run(["start"])).ready();
  expect(second.output()).not.toMatch(/Installing|Building|Creating|Applied/);
  await second.stop("SIGKILL");
  process.kill(postgresPid(data), "SIGKILL");

  const third = await (await run(["start"])).ready();
  expect((await apiClient(third.url).send("GET", "/me", undefined, { cookie })).body).toMatchObject({
    id: me.id,
  });
  expect(await third.stop("SIGINT")).toBe(0);
  expect(existsSync(`${data}/postgres/postmaster.pid`)).toBe(false);
});

test("stopping npm stops the app and its database", async ({ run, scratch }) => {
  const server = await (await run(["start"], {}, { command: ["npm"] })).ready();
  await server.stop();
  expect(server.output()).toContain("Greenroom has stopped.");
  expect(existsSync(`${scratch}/data/postgres/postmaster.pid`)).toBe(false);
});

test("it starts from a data folder inside a private home, and says where the database went", async ({
  run,
  scratch,
}) => {
  mkdirSync(`${scratch}/home`, { mode: 0o700 });
  const data = `${scratch}/home/data`;
  const server = await (await run(["start"], { GREENROOM_DATA: data })).ready();
  await newAccount(server.url);
  if (process.getuid() === 0)
    expect(server.output()).toContain(
      `is kept in ${readFileSync(`${data}/database-location`, "utf8").trim()}`,
    );
  else expect(existsSync(`${data}/postgres`)).toBe(true);
  expect(statSync(`${scratch}/home`).mode & 0o777).toBe(0o700);
});

test("a data folder from another major PostgreSQL, or whose database is elsewhere, gets one line and is left alone", async ({
  run,
  scratch,
}) => {
  mkdirSync(`${scratch}/data/postgres`, { recursive: true });
  writeFileSync(`${scratch}/data/postgres/PG_VERSION`, "17\n");
  await expectOneLine(await run(["start"]), /made by PostgreSQL 17, and this Greenroom has \d+\. Run /);

  writeFileSync(`${scratch}/data/database-location`, `${scratch}/absent\n`);
  writeFileSync(`${scratch}/data/postgres.log`, "");
  await expectOneLine(await run(["start"]), /is kept in .*absent, which is not here/);
  expect(existsSync(`${scratch}/absent`)).toBe(false);
});

test("a database with a private certificate gets one line, and each remedy in it works", async ({
  run,
  programs,
}) => {
  test.skip(lacks("postgres", "openssl"), "It needs PostgreSQL 15.");
  const { url } = await programs.postgres({ tls: true });
  const start = (query) =>
    run(["start"], { DATABASE_URL: `${url.replace("127.0.0.1", "localhost")}?${query}` });
  await expectOneLine(await start("sslmode=require"), /add sslrootcert=.*or set sslmode=no-verify/);
  await (await start(`sslmode=require&sslrootcert=${programs.certificate}`)).ready();
  await (await start("sslmode=no-verify")).ready();
});
