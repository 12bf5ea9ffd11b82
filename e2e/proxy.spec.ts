import { readFileSync } from "node:fs";
import { get } from "node:https";
import { text } from "node:stream/consumers";
import { existingAccount, newAccount } from "./support/client";
import { signUpInviteAndJoin } from "./support/first-story";
import { expect } from "./support/fixtures";
import { test } from "./support/hosting";
import { lacks } from "./support/programs";
import { freePort } from "./support/server";

test.skip(lacks("nginx", "openssl"), "It needs nginx.");

function manualsBlock(app) {
  const [location] = /location \/ \{[^}]*\}/.exec(readFileSync("docs/hosting.md", "utf8"));
  return location.replace("3000", new URL(app.url).port);
}

test("behind nginx with TLS, set up as the manual says, cookies, links and actions work", async ({
  run,
  programs,
  browserOf,
}) => {
  const port = await freePort();
  const baseURL = `https://localhost:${port}`;
  const app = await (await run(["start"], { GREENROOM_URL: baseURL, GREENROOM_TRUST_PROXY: "1" })).ready();
  await programs.nginx(port, manualsBlock(app));

  const device = { baseURL, ignoreHTTPSErrors: true, extraHTTPHeaders: { "X-Forwarded-For": "203.0.113.9" } };
  const olga = await browserOf(null, device);
  const { base, username } = await signUpInviteAndJoin(olga, await browserOf(null, device));
  expect(await olga.context().cookies()).toContainEqual(
    expect.objectContaining({ name: expect.stringContaining("greenroom"), secure: true, httpOnly: true }),
  );
  const { api } = await existingAccount(app.url, username);
  const { link } = await api.post(`${base}/join-links`, {});
  expect(link).toContain(`${baseURL}/join/`);
  const visitor = await browserOf(null, device);
  await visitor.goto(link);
  await expect(visitor.getByRole("heading", { level: 1 })).toContainText("Tempest");
  await olga.goto("/account");
  await expect(olga.getByRole("main")).toContainText("127.0.0.1");
  await expect(olga.getByRole("main")).not.toContainText("203.0.113.9");
});

test("behind nginx, an export that breaks off fails, and does not pass for a short file", async ({
  run,
  programs,
}) => {
  const port = await freePort();
  const app = await (await run(["start"])).ready();
  await programs.nginx(port, manualsBlock(app));
  const { api, token } = await newAccount(app.url);
  const base = `/projects/${(await api.post("/projects", { name: "Shop", template: "catalogue" })).id}`;
  const type = `${base}/types/${(await api.get(`${base}/types`)).data[0].id}`;
  const box = await api.post(`${base}/boxes`, { name: "Shelf" });
  // More than the sockets on the way can hold, so that the export waits for its reader.
  const rows = `Title,Description\n${`Pot,${"glazed".repeat(200)}\n`.repeat(7000)}`;
  for (let round = 0; round < 3; round++) {
    const form = new FormData();
    form.set("file", new File([rows], "pots.csv"));
    form.set("boxId", box.id);
    await api.post(`${type}/imports`, form);
  }
  const options = { rejectUnauthorized: false, headers: { Authorization: `Bearer ${token}` } };
  const download = () =>
    new Promise((resolve) => get(`https://127.0.0.1:${port}/api/v1${type}/export`, options, resolve));
  expect((await text(await download())).match(/^Pot,/gm)).toHaveLength(21_000);

  const response = await download();
  expect(response.statusCode).toBe(200);
  await api.delete(`/tokens/${(await api.get("/tokens")).data[0].id}`);
  await expect(text(response).then(({ length }) => length)).rejects.toThrow("aborted");
});
