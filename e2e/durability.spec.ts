import { execFileSync } from "node:child_process";
import { setTimeout as sleep } from "node:timers/promises";
import { apiClient, newAccount, PASSWORD, sessionCookie } from "./support/client";
import { expect } from "./support/fixtures";
import { postgresPid, test } from "./support/hosting";
import { lacks } from "./support/programs";

async function everything(api, path) {
  const rows = [];
  for (let cursor = ""; cursor !== null;) {
    const page = await api.get(`${path}?limit=500${cursor && `&cursor=${cursor}`}`);
    rows.push(...page.data);
    cursor = page.nextCursor;
  }
  return rows;
}

/** Each write is a group, its role, its member and an audit entry: rows of four tables. */
async function groupWriter(url) {
  const { token, api, username } = await newAccount(url);
  const { id, memberId } = await api.post("/projects", { name: "Busy" });
  const acknowledged = [];
  return {
    ...{ acknowledged, username },
    async writeUntilRefused(at, going = () => true) {
      while (going()) {
        const group = { name: crypto.randomUUID(), roles: ["viewer"], memberIds: [memberId] };
        const answer = await apiClient(at, token)
          .send("POST", `/projects/${id}/groups`, group)
          .catch(() => null);
        if (answer?.status !== 201) return;
        acknowledged.push(group.name);
      }
    },
    async expectWhole(at, atLeast = acknowledged) {
      const read = (list) => everything(apiClient(at, token), `/projects/${id}/${list}`);
      const groups = await read("groups");
      expect(groups.map(({ name }) => name)).toEqual(expect.arrayContaining(atLeast));
      expect(groups.filter(({ roles, memberIds }) => roles.length !== 1 || memberIds.length !== 1)).toEqual(
        [],
      );
      expect((await read("audit")).filter(({ action }) => action === "group.created")).toHaveLength(
        groups.length,
      );
    },
  };
}

test("twenty kills of the app and PostgreSQL amid writes lose nothing acknowledged, and leave nothing half done", async ({
  run,
  scratch,
}) => {
  test.setTimeout(600_000);
  let app = await (await run(["start"])).ready();
  const writers = [await groupWriter(app.url), await groupWriter(app.url), await groupWriter(app.url)];
  for (let round = 0; round < 20; round++) {
    const before = writers[0].acknowledged.length;
    const writing = writers.map((writer) => writer.writeUntilRefused(app.url));
    while (writers[0].acknowledged.length === before) await sleep(5);
    await sleep(round * 7);
    const postmaster = postgresPid(`${scratch}/data`);
    const backends = String(execFileSync("pgrep", ["-P", String(postmaster)]))
      .trim()
      .split("\n");
    execFileSync("sh", ["-c", `kill -9 ${app.pid} ${postmaster} ${backends.join(" ")} || true`]);
    await Promise.all([app.exited, ...writing]);
    app = await (await run(["start"])).ready();
  }
  for (const writer of writers) await writer.expectWhole(app.url);
});

test("a backup taken amid writes moves a site to PostgreSQL 15, and back into an embedded one", async ({
  run,
  scratch,
  programs,
}) => {
  test.skip(lacks("postgres"), "It needs PostgreSQL 15.");
  const finished = async (args, settings?) => {
    const command = await run(args, settings);
    return `${await command.exited} ${command.output()}`;
  };
  const first = await (await run(["start"])).ready();
  const writer = await groupWriter(first.url);
  const cookie = await sessionCookie(first.url, writer.username);
  await writer.writeUntilRefused(first.url, () => writer.acknowledged.length < 3);
  const earlier = [...writer.acknowledged];
  let going = true;
  const writing = writer.writeUntilRefused(first.url, () => going);
  expect(await finished(["backup", `${scratch}/one`])).toMatch(/^0 Wrote/);
  going = false;
  await writing;
  expect(await finished(["restore", `${scratch}/one`])).toMatch(/^1 This database is in use/);
  await first.stop();

  const outside = { DATABASE_URL: (await programs.postgres()).url };
  const fresh = { GREENROOM_DATA: `${scratch}/fresh` };
  expect(await finished(["restore", `${scratch}/one`], outside)).toMatch(/^0 /);
  expect(await finished(["backup", `${scratch}/two`], outside)).toMatch(/^0 /);
  expect(await finished(["restore", `${scratch}/two`], fresh)).toMatch(/^0 /);
  const last = await (await run(["start"], fresh)).ready();
  await writer.expectWhole(last.url, earlier);
  expect((await apiClient(last.url).send("GET", "/me", undefined, { cookie })).status).toBe(200);
});

test("while the database is down, pages say so and name the request; then they recover; the log keeps no secret", async ({
  run,
  programs,
  browser,
}) => {
  test.skip(lacks("postgres"), "It needs PostgreSQL 15.");
  const postgres = await programs.postgres();
  const app = await (await run(["start"], { DATABASE_URL: postgres.url, GREENROOM_LOG: "info" })).ready();
  const { api, token, username } = await newAccount(app.url);
  const base = `/projects/${(await api.post("/projects", { name: "Tempest" })).id}`;
  const { link } = await api.post(`${base}/join-links`, {});
  const [name, value] = (await sessionCookie(app.url, username))
    .split("; ")
    .find((pair) => pair.includes("greenroom"))
    .split("=");
  const context = await browser.newContext();
  await context.addCookies([{ name, value, url: app.url }]);
  const page = await context.newPage();

  await postgres.stop();
  expect((await fetch(`${app.url}/api/health`)).status).toBe(503);
  expect((await api.send("POST", `${base}/actors?q=lurgy`, { name: "lurgy" })).status).toBe(503);
  await (await fetch(link)).text();
  const requestId = (await page.goto(app.url + base)).headers()["x-request-id"];
  await expect(page.getByRole("heading")).toHaveText("Greenroom cannot reach its database");
  await expect(page.getByRole("main")).toContainText(requestId);
  await postgres.launch();
  await expect(page.getByRole("heading", { level: 1 })).toHaveText("Tempest");
  await context.close();

  const log = app.output().split("/setup/")[1].trim().split("\n").slice(1);
  expect(log.map((line) => JSON.parse(line))).toContainEqual(
    expect.objectContaining({ requestId, path: base }),
  );
  for (const secret of [PASSWORD, token, value, link.split("/").at(-1), "lurgy"])
    expect(app.output()).not.toContain(secret);
});
