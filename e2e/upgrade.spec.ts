import { bringIn, newAccount, PASSWORD } from "./support/client";
import {
  button,
  callAction,
  expect,
  expectAccessible,
  fill,
  newProject,
  PHONE,
  site,
  test,
  toast,
} from "./support/fixtures";

/** Until it is reloaded, the page names actions that the server does not have, as one from another build does. */
async function outdate(page) {
  await page.route("**/*", (route) => {
    const headers = route.request().headers();
    const id = headers["next-action"];
    return route.continue(
      id && { headers: { ...headers, "next-action": id.slice(0, 2).padEnd(id.length, "0") } },
    );
  });
}

async function reload(page, press = () => button(page, "Reload").click()) {
  await expect(button(page, "Reload")).toBeVisible();
  await expect(page.getByText("Check your connection")).toHaveCount(0);
  await page.unrouteAll();
  await Promise.all([page.waitForEvent("load"), press()]);
  await page.locator("html[data-ready]").waitFor({ state: "attached" });
}

const stored = (page) => page.evaluate(() => JSON.stringify(sessionStorage));

async function production() {
  const made = await newProject();
  const post = async (path, body) => (await made.owner.api.post(made.base + path, body)).id;
  const { memberId } = await made.owner.api.get(made.base);
  const actorId = await post("/actors", { name: "Ann", memberId });
  const rehearsalId = await post("/rehearsals", { date: "2099-01-09", start: "18:00", end: "22:00" });
  const answer = async () =>
    (await made.owner.api.send("GET", `${made.base}/rehearsals/${rehearsalId}/attendance/${actorId}`)).body;
  return { ...made, post, rehearsalId, answer };
}

test("a form keeps what was typed, takes others' changes, and shows a clash", async ({ browserOf }) => {
  const { owner, base } = await newProject();
  const page = await browserOf(owner);
  await page.goto(`${base}/settings`);
  await outdate(page);
  await fill(page, { Name: "Macbeth", "Time zone": "Asia/Tokyo" });
  await button(page, "Save settings").click();
  await expect(page.getByRole("alert").filter({ hasText: "updated, so that was not saved" })).toBeVisible();
  await expectAccessible(page);
  await owner.api.patch(base, { name: "Hamlet", areas: ["records"] });
  await reload(page);
  await expect(page.getByText("They saved: Hamlet")).toBeVisible();
  await expect(page.getByLabel("Time zone")).toHaveValue("Asia/Tokyo");
  expect(await stored(page)).not.toContain("Macbeth");
  await button(page, "Save settings").click();
  await expect
    .poll(() => owner.api.get(base))
    .toMatchObject({ name: "Macbeth", timeZone: "Asia/Tokyo", areas: ["records"] });
});

test("the same dialog opens again, among others of its name", async ({ browserOf }) => {
  const { owner, base, post } = await production();
  const scene = `/scenes/${await post("/scenes", { name: "Storm" })}`;
  for (const text of ["First", "Second"]) await post(`${scene}/comments`, { text });
  const page = await browserOf(owner);
  await page.goto(base + scene);
  await outdate(page);
  await fill(page, { "Add a comment": "Third" });
  await button(page, "Edit my comment").last().click();
  const dialog = page.getByRole("dialog");
  await fill(dialog, { Comment: "Second thoughts" });
  await button(dialog, "Save").click();
  await reload(page);
  await expect(dialog).toContainText("It is not saved yet");
  await button(dialog, "Save").click();
  await expect(dialog).toBeHidden();
  expect((await owner.api.get(`${base}${scene}/comments`)).data.map(({ text }) => text)).toEqual([
    "First",
    "Second thoughts",
  ]);
  await expect(page.getByLabel("Add a comment")).toHaveValue("Third");
});

test("on a phone, a tap is sent after the reload, and an answer's dialog comes back", async ({
  browserOf,
}) => {
  const { owner, base, answer } = await production();
  const page = await browserOf(owner, PHONE);
  await page.goto(`${base}/schedule`);
  await outdate(page);
  await button(page, "No").click();
  await reload(page);
  await expect.poll(answer).toMatchObject({ status: "absent" });

  await outdate(page);
  await button(page, "Partly").click();
  await button(page, "Another window").click();
  await fill(page, { "To, window 1": "19:00", "From, window 2": "21:00", Note: "Dentist" });
  await button(page, "Save answer").click();
  await expect(button(page, "Reload")).toBeInViewport();
  await reload(page);
  await expect(page.getByLabel("Note")).toHaveValue("Dentist");
  await button(page, "Save answer").click();
  await expect.poll(answer).toMatchObject({
    note: "Dentist",
    windows: [
      { from: "18:00", to: "19:00" },
      { from: "21:00", to: "22:00" },
    ],
  });
});

test("cells of a table are saved after the browser's own reload, and one being typed in stays open", async ({
  browserOf,
}) => {
  const { owner, base, post } = await production();
  const [typeId, boxId] = [await post("/types", { name: "Hat" }), await post("/boxes", { name: "Hats" })];
  const fieldId = await post(`/types/${typeId}/fields`, { name: "Colour", kind: "text" });
  const id = await post("/items", { typeId, boxId, title: "Cap" });
  await post("/items", { typeId, boxId, title: "Fez" });
  const page = await browserOf(owner);
  await page.goto(`${base}/boxes/${boxId}`);
  await outdate(page);
  await button(page, /^Colour of Cap/).click();
  await page.keyboard.type("Blue\n");
  await button(page, /^Colour of Fez/).click();
  await page.keyboard.type("Re");
  await reload(page, () => page.reload());
  await expect(toast(page, "Colour of Cap saved")).toBeVisible();
  expect((await owner.api.get(`${base}/items/${id}`)).values[fieldId]).toBe("Blue");
  await expect(page.getByLabel("Colour of Fez")).toHaveValue("Re");
});

test("a plan that is not saved survives", async ({ browserOf }) => {
  const { owner, base, rehearsalId } = await production();
  const page = await browserOf(owner);
  await page.goto(`${base}/rehearsals/${rehearsalId}/plan`);
  await outdate(page);
  await button(page, /break/i).first().click();
  await button(page, "Save draft").click();
  await reload(page);
  await button(page, "Save draft").click();
  await expect(toast(page, "Draft saved")).toBeVisible();
  expect((await owner.api.get(`${base}/rehearsals/${rehearsalId}/agenda`)).entries).toHaveLength(1);
});

test("a password is never stored", async ({ browserOf }) => {
  const page = await browserOf(null);
  await page.addInitScript(() => (window.found = JSON.stringify(sessionStorage)));
  await page.goto("/sign-in");
  await outdate(page);
  await fill(page, { Username: "rosalind", Password: PASSWORD });
  await button(page, "Sign in").click();
  await reload(page);
  await expect(page.getByLabel("Username")).toHaveValue("rosalind");
  const found = await page.evaluate(() => window.found);
  expect([found.includes("rosalind"), found.includes(PASSWORD)]).toEqual([true, false]);
});

test("someone else who has signed in meanwhile gets nothing of it", async ({ browserOf }) => {
  const { owner, base } = await newProject();
  const other = await newAccount(site());
  await bringIn(owner, base, other, "admin");
  const page = await browserOf(owner);
  await page.goto(`${base}/settings`);
  await outdate(page);
  await fill(page, { Name: "Macbeth" });
  await button(page, "Save settings").click();
  await callAction(page, "signIn", { username: other.username, password: PASSWORD });
  await reload(page);
  await expect(button(page, "Save settings")).toBeEnabled();
  await expect(page.getByLabel("Name")).toHaveValue("The Tempest");
  expect(await stored(page)).not.toContain("Macbeth");
});

test("a dialog or menu whose script is gone leaves the page standing, and opens after the reload", async ({
  browserOf,
}) => {
  const { owner, base } = await production();
  const page = await browserOf(owner);
  await page.goto(`${base}/schedule`);
  await page.route("**/_next/static/**", (route) => route.fulfill({ status: 404 }));
  await button(page, /^Account menu/).click();
  await expect(page.getByText("Part of this page did not load")).toBeVisible();
  await button(page, "Away…").click();
  await expect(page.getByRole("heading", { level: 1 })).toHaveText("My schedule");
  await expect(button(page, /^Account menu/)).toBeVisible();
  await reload(page);
  await expect(page.getByRole("dialog").getByLabel("First day")).toBeVisible();
});
