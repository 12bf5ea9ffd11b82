import { readdirSync } from "node:fs";
import { smtpServer } from "../test/support/smtp";
import { apiClient, bringIn, newAccount, sessionCookie } from "./support/client";
import { expect } from "./support/fixtures";
import { test } from "./support/hosting";
import { lacks } from "./support/programs";

test.skip(lacks("postgres", "pgbouncer"), "It needs PostgreSQL 15 and PgBouncer.");

test("two processes on PostgreSQL 15, through PgBouncer in transaction mode, act as one", async ({
  run,
  programs,
  scratch,
}) => {
  const smtp = await smtpServer();
  const settings = {
    DATABASE_URL: await programs.pgbouncer((await programs.postgres()).port),
    GREENROOM_URL: "http://greenroom.test",
    SMTP_URL: smtp.url,
    GREENROOM_BACKUP_DIR: `${scratch}/backups`,
  };
  const apps = await Promise.all(
    [await run(["start"], settings), await run(["start"], settings)].map((app) => app.ready()),
  );
  const [one, two] = apps.map(({ url }) => url);
  expect(apps.filter((app) => app.output().includes("Applied"))).toHaveLength(1);

  const [owner, member] = [await newAccount(one), await newAccount(two)];
  const base = `/projects/${(await owner.api.post("/projects", { name: "Tempest" })).id}`;

  await test.step("a sign-in and a removal on one hold on the other", async () => {
    const memberId = await bringIn(owner, base, member, "viewer");
    const cookie = await sessionCookie(one, member.username);
    const status = async () =>
      (await fetch(`${two}${base}/actors`, { headers: { cookie }, redirect: "manual" })).status;
    expect(await status()).toBe(200);
    await owner.api.delete(`${base}/members/${memberId}`);
    expect(await status()).toBe(404);
  });

  const addresses = Array.from({ length: 12 }, (_, at) => `guest${at}@example.org`);
  for (const invitee of addresses) await owner.api.post(`${base}/invitations`, { invitee });

  await test.step("wrong passwords count across both", async () => {
    const statuses = [];
    for (let attempt = 0; attempt < 12; attempt++)
      statuses.push(
        (
          await apiClient(apps[attempt % 2].url).send("POST", "/tokens", {
            username: member.username,
            password: "a bad guess",
          })
        ).status,
      );
    expect(statuses).toEqual([...Array(10).fill(401), 429, 429]);
  });

  await test.step("under mixed load, each answer holds exactly its own project's rows", async () => {
    const tenant = async (number) => {
      const { token, api } = await newAccount(apps[number % 2].url);
      const path = `/projects/${(await api.post("/projects", { name: `Project ${number}` })).id}`;
      const names = [];
      for (let round = 0; round < 12; round++) {
        const [writer, reader] = [round, round + 1].map((turn) => apiClient(apps[turn % 2].url, token));
        names.push((await writer.post(`${path}/actors`, { name: `Actor ${number}.${round}` })).name);
        const [actors, projects, foreign] = await Promise.all([
          reader.get(`${path}/actors`),
          writer.get("/projects"),
          reader.send("GET", `${base}/actors`),
        ]);
        expect(actors.data.map(({ name }) => name).sort()).toEqual(names.sort());
        expect(projects.data.map(({ name }) => name)).toEqual([`Project ${number}`]);
        expect(foreign.status).toBe(404);
      }
    };
    await Promise.all(Array.from({ length: 20 }, (_, number) => tenant(number)));
  });

  await test.step("each mail goes out once, and one backup is made", async () => {
    const counts = () => addresses.map((address) => smtp.to(address).length);
    await expect.poll(() => counts().includes(0)).toBe(false);
    const backups = () => readdirSync(settings.GREENROOM_BACKUP_DIR);
    await expect.poll(() => backups().some((name) => name.endsWith(".backup"))).toBe(true);
    for (const app of apps) await app.stop();
    expect(backups()).toHaveLength(1);
    expect(counts()).toEqual(addresses.map(() => 1));
  });
  await smtp.close();
});
