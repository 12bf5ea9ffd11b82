import { readdirSync, renameSync, rmSync, writeFileSync } from "node:fs";
import { smtpServer } from "../test/support/smtp";
import { newAccount } from "./support/client";
import { button, expect, expectAccessible, PHONE, row, toast } from "./support/fixtures";
import { test } from "./support/hosting";

test("a site backs itself up, and shows its admin what failed", async ({ run, scratch, browserOf }) => {
  const smtp = await smtpServer(0, {
    beforeAccepting: ({ recipients }) =>
      recipients[0].startsWith("slow") ? new Promise(() => {}) : Promise.resolve(),
  });
  const app = await (await run(["start"], { SMTP_URL: smtp.url })).ready();
  const admin = await newAccount(app.url, "Ada");
  expect(await (await run(["make-admin", admin.username])).exited).toBe(0);
  const page = await browserOf(admin, { baseURL: app.url });
  const [folder, backup] = [`${scratch}/data/backups`, () => admin.api.get("/admin/backup")];
  const base = `/projects/${(await admin.api.post("/projects", { name: "Tempest" })).id}`;

  await test.step("the first backup is made without being asked for", async () => {
    await expect.poll(async () => (await backup()).lastGoodAt).not.toBeNull();
    expect(readdirSync(folder)).toHaveLength(1);
    await page.goto("/admin");
    await expect(page.getByText("The last good backup was made")).toBeVisible();
  });

  await test.step("one that fails is the first thing that an admin sees", async () => {
    renameSync(folder, `${folder}-aside`);
    writeFileSync(folder, "in the way");
    await page.getByRole("link", { name: "Background" }).click();
    await button(page, "Back up now").click();
    await expect.poll(async () => (await backup()).state).toBe("failed");
    await page.goto("/admin");
    await expect(page.getByRole("main").getByRole("alert")).toContainText("The last backup failed.");
  });

  await test.step("a refused mail is listed with its reason", async () => {
    await admin.api.post(`${base}/invitations`, { invitee: "nobody@example.org" });
    await expect.poll(async () => (await admin.api.get("/admin/jobs/failures")).data.length).toBe(2);
    const phone = await browserOf(admin, { ...PHONE, baseURL: app.url, colorScheme: "dark" });
    for (const device of [phone, page]) {
      await device.goto("/admin/background");
      await expect(row(device, "Mail: invitation · Tempest")).toContainText("No such mailbox");
      await expectAccessible(device);
    }
    await phone.close();
    await button(page, /^Dismiss Mail/).click();
    await expect(row(page, "Mail: invitation")).toBeHidden();
  });

  await test.step("once the cause is mended, a retry succeeds", async () => {
    rmSync(folder);
    renameSync(`${folder}-aside`, folder);
    await button(page, "Retry Backup").click();
    await expect(toast(page, "tried again")).toBeVisible();
    await expect.poll(async () => (await backup()).state).toBe("ok");
    expect(readdirSync(folder)).toHaveLength(2);
  });

  await test.step("a mail server that hangs does not hold up a stop, and the backup restores", async () => {
    await page.close();
    const { lastGoodFile } = await backup();
    await admin.api.post(`${base}/invitations`, { invitee: "slow@example.org" });
    await expect.poll(() => smtp.to("slow@example.org").length).toBe(1);
    expect(await app.stop()).toBe(0);
    expect(await (await run(["restore", lastGoodFile], { GREENROOM_DATA: `${scratch}/other` })).exited).toBe(
      0,
    );
  });
  await smtp.close();
});
