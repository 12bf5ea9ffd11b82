import { readFileSync } from "node:fs";
import { apiClient, newAccount, PASSWORD } from "./support/client";
import { button, expect, fill, inDialog, newProject, row, site, test, toast } from "./support/fixtures";

async function signIn(page, username, password = PASSWORD) {
  await fill(page, { Username: username, Password: password });
  await button(page, "Sign in").click();
}

test("signing in lands where you were going, and only on this site", async ({ browserOf }) => {
  const { owner, base } = await newProject();
  const page = await browserOf();
  await page.goto(`${base}/members`);
  await signIn(page, owner.username, "wrong password");
  await expect(page.getByText("Wrong username or password.")).toBeVisible();
  await signIn(page, owner.username);
  await expect(page).toHaveURL(`${base}/members`);

  const other = await browserOf();
  await other.goto("/sign-in?next=//elsewhere.invalid/");
  await signIn(other, owner.username);
  await expect(other).toHaveURL("/");
});

test("signing out kills copies of the cookie too", async ({ browserOf }) => {
  const page = await browserOf(await newAccount(site()));
  const cookies = await page.context().cookies();
  expect(cookies.find(({ name }) => name.startsWith("greenroom."))).toMatchObject({
    httpOnly: true,
    sameSite: "Lax",
  });
  await page.goto("/");
  await button(page, /Account menu/).click();
  await page.getByRole("menuitem", { name: "Sign out" }).click();
  await expect(page).toHaveURL("/sign-in");
  await page.context().addCookies(cookies);
  expect((await page.request.get("/api/v1/me")).status()).toBe(401);
});

test("the account page changes the profile and password, ends sessions, and makes and revokes tokens", async ({
  browserOf,
}) => {
  const me = await newAccount(site());
  const [page, phone] = [await browserOf(me), await browserOf(me)];
  await phone.goto("/account");
  await button(phone, "New token").click();
  await fill(phone.getByRole("dialog"), { Name: "Left behind" });
  await button(phone, "Create token").click();
  await expect(phone.getByLabel("Your new token")).toBeVisible();
  await page.goto("/account");
  await fill(page, { "Your name": "林 ゆき" });
  await button(page, "Save profile").click();
  await expect(button(page, /Account menu.*林 ゆき/)).toBeVisible();

  await button(page, "Sign out").click();
  await expect(page.getByRole("dialog")).toContainText("That includes the token “Left behind”.");
  await button(page, "End session").click();
  await expect(toast(page, "Session ended")).toBeVisible();
  await expect(row(page, "Left behind")).toHaveCount(0);
  await phone.goto("/account");
  await expect(phone).toHaveURL(/sign-in/);

  await button(page, "New token").click();
  await fill(page.getByRole("dialog"), { Name: "Box office" });
  await button(page, "Create token").click();
  const api = apiClient(site(), await page.getByLabel("Your new token").inputValue());
  expect(await api.get("/me")).toMatchObject({ name: "林 ゆき" });
  await button(page.getByRole("dialog"), "Done").click();
  await inDialog(page, "Revoke Box office", {}, "Revoke token");
  await expect(row(page, "Box office")).toHaveCount(0);
  expect((await api.send("GET", "/me")).status).toBe(401);

  await fill(page, { "Current password": PASSWORD, "New password": "short" });
  await button(page, "Change password").click();
  await expect(page.getByText("Use at least 8 characters.")).toBeVisible();
  await fill(page, { "New password": "a better password" });
  await button(page, "Change password").click();
  await expect(toast(page, "Password changed")).toBeVisible();
  await signIn(phone, me.username, "a better password");
  await expect(phone).toHaveURL("/account");
});

test("a person downloads their data, then deletes their account and is erased from the log", async ({
  browserOf,
}) => {
  const { owner, base } = await newProject();
  const me = await newAccount(site());
  const { id } = await owner.api.post(`${base}/invitations`, { invitee: me.username });
  await me.api.post(`/invitations/${id}/accept`, {});
  const page = await browserOf(me);
  await page.goto("/account");
  await fill(page, { "Your name": "Quilla Vantongeren" });
  await button(page, "Save profile").click();
  await expect(toast(page, "Profile saved")).toBeVisible();

  const downloading = page.waitForEvent("download");
  await page.getByRole("link", { name: "Download my data" }).click();
  expect(JSON.parse(readFileSync(await (await downloading).path(), "utf8"))).toMatchObject({
    profile: { name: "Quilla Vantongeren" },
    projects: [{ roles: [{ name: "Viewer" }] }],
  });

  const confirmation = { "Current password": PASSWORD, "Also erase my name and addresses": true };
  await inDialog(page, "Delete account", confirmation, "Delete my account");
  await expect(page).toHaveURL(/sign-in/);
  const log = await browserOf(owner);
  await log.goto(`${base}/audit`);
  await expect(log.getByText("deleted the account of [erased]")).toBeVisible();
  await expect(log.getByText(new RegExp(`Quilla|${me.username}`))).toHaveCount(0);
});
