import { readFileSync } from "node:fs";
import { existingAccount } from "./support/client";
import { signUpInviteAndJoin } from "./support/first-story";
import { expect } from "./support/fixtures";
import { test } from "./support/hosting";
import { lacks } from "./support/programs";
import { freePort } from "./support/server";

test.skip(lacks("nginx", "openssl"), "It needs nginx.");

test("behind nginx with TLS, set up as the manual says, cookies, links and actions work", async ({
  run,
  programs,
  browserOf,
}) => {
  const port = await freePort();
  const baseURL = `https://localhost:${port}`;
  const app = await (await run(["start"], { GREENROOM_URL: baseURL, GREENROOM_TRUST_PROXY: "1" })).ready();
  const [location] = /location \/ \{[^}]*\}/.exec(readFileSync("docs/hosting.md", "utf8"));
  await programs.nginx(port, location.replace("3000", new URL(app.url).port));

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
