import { bringIn, existingAccount, newAccount } from "./support/client";
import {
  button,
  expect,
  expectAccessible,
  fill,
  inDialog,
  navigate,
  newProject,
  PHONE,
  row,
  site,
  test,
  toast,
} from "./support/fixtures";

test("in the demo, an actor answers a month on a phone with one tap each, and the heat map follows", async ({
  browserOf,
}) => {
  const { api } = await existingAccount(site(), "maya");
  const base = `/projects/${(await api.get("/projects")).data.find(({ name }) => name === "Twelfth Night").id}`;
  const [maya, yuki] = [await browserOf({ username: "maya" }), await browserOf({ username: "yuki" }, PHONE)];
  const ringCells = async () => {
    await maya.goto(`${base}/readiness`);
    await button(maya, "Actors").click();
    return (
      await maya
        .getByRole("row", { name: /The ring/ })
        .getByRole("button")
        .allInnerTexts()
    ).map((text) => parseInt(text) || 0);
  };
  const before = await ringCells();

  await yuki.goto(base);
  await yuki.getByRole("link", { name: /^Answer \d+ rehearsals/ }).tap();
  const rows = yuki.getByRole("group", { name: /Can you come/ });
  await expect(rows).toHaveCount(before.length);
  expect(before.length).toBeGreaterThan(12);
  for (let index = 2; index < before.length; index++)
    await button(rows.nth(index), index === 3 ? "No" : "Yes").tap();
  await expect(yuki.getByText("All answered.")).toBeVisible();
  await expect
    .poll(async () =>
      (await api.get(`${base}/attendance-history?limit=${before.length - 2}`)).data.every(
        ({ authorName }) => authorName === "Yuki Hayashi",
      ),
    )
    .toBe(true);

  // She is one of the scene's two actors, so each yes adds half of that rehearsal.
  const upcoming = (await api.get(`${base}/rehearsals`)).data.slice(-before.length);
  const gained = (await ringCells()).map((minutes, index) => minutes - before[index]);
  expect(gained).toEqual(
    before.map((_, index) => (index < 2 || index === 3 ? 0 : upcoming[index].minutes / 2)),
  );
  await maya
    .getByRole("row", { name: /The ring/ })
    .getByRole("button")
    .nth(3)
    .click();
  await expect(maya.locator("details[open]")).toContainText(/The ring.*Missing:.*Yuki Hayashi/);
});

async function smallProduction() {
  const made = await newProject();
  const post = async (path, body) => (await made.owner.api.post(made.base + path, body)).id;
  const actorId = await post("/actors", { name: "Ann" });
  await post("/actors", { name: "Bo" });
  for (const name of ["Ariel", "Iris"]) await post("/characters", { name, actorId });
  const sceneId = await post("/scenes", { name: "Storm" });
  await post("/scenes", { name: "Masque" });
  return {
    ...made,
    post,
    actorId,
    sceneId,
    rehearsalId: await post("/rehearsals", { date: "2099-01-09", start: "18:00", end: "22:00" }),
  };
}

test("a tap in the attendance table shows at once, and rolls back with a message when refused", async ({
  browserOf,
}) => {
  const { owner, base, rehearsalId } = await smallProduction();
  const editor = await newAccount(site());
  const memberId = await bringIn(owner, base, editor, "editor");
  const page = await browserOf(editor);
  await page.goto(`${base}/attendance`);
  await button(page, /^Ann,/).click();
  await expect(toast(page, "present")).toBeVisible();
  await page.keyboard.press("ArrowDown");
  await expect(button(page, /^Bo,/)).toBeFocused();

  let release;
  const held = new Promise((resolve) => (release = resolve));
  await page.route("**/attendance", async (route) => route.continue(await held));
  await page.keyboard.press("Enter");
  await expect(button(page, /^Bo, .*: Present/)).toBeVisible();
  await owner.api.patch(`${base}/members/${memberId}`, { roles: ["viewer"] });
  release();
  await expect(toast(page, /That was undone.*stage\.edit/)).toBeVisible();
  await expect(button(page, /^Bo, .*: No answer/)).toBeVisible();
  expect((await owner.api.get(`${base}/rehearsals/${rehearsalId}/attendance`)).data).toMatchObject([
    { status: "present" },
  ]);
});

test("an actor gives windows and goes away; the rehearsal's page copies who is missing", async ({
  browserOf,
}) => {
  const { owner, base, post, actorId, rehearsalId } = await smallProduction();
  const ann = await newAccount(site());
  await owner.api.patch(`${base}/actors/${actorId}`, { memberId: await bringIn(owner, base, ann, "viewer") });
  await post("/rehearsals", { date: "2099-02-01", start: "18:00", end: "22:00" });
  const page = await browserOf(ann, PHONE);
  await page.goto(`${base}/schedule`);
  await button(page, "Partly").first().tap();
  await button(page, "Another window").tap();
  await fill(page, { "To, window 1": "19:00", "From, window 2": "21:00", Note: "School run" });
  await expectAccessible(page);
  await button(page, "Save answer").tap();
  await expect(row(page, "9 Jan")).toContainText("18:00–19:00, 21:00–22:00 · School run");
  await inDialog(page, "Away…", { "First day": "2099-01-20", "Last day": "2099-02-01" }, "Mark me absent");
  await expect(button(row(page, "1 Feb"), "No")).toHaveAttribute("aria-pressed", "true");

  await page.goto(`${base}/rehearsals/${rehearsalId}`);
  await button(page, "Copy as text").tap();
  expect(await page.evaluate(() => navigator.clipboard.readText())).toBe(
    "Fri 9 Jan 2099, 18:00–22:00\nAbsent: nobody\nPartly there: Ann (18:00–19:00, 21:00–22:00; School run)\nNo answer: Bo",
  );
});

test("the room select follows the venue, and a double booking is warned of", async ({ browserOf }) => {
  const { owner, base, post } = await smallProduction();
  const roomId = await post("/rooms", { name: "Loft", venueId: await post("/venues", { name: "Barn" }) });
  await post("/rehearsals", { date: "2099-03-10", start: "20:00", end: "23:00", roomId });
  const page = await browserOf(owner);
  await page.goto(`${base}/places`);
  await inDialog(page, "Add venue", { Name: "Hall" }, "Add venue");
  await inDialog(page, "Add a room to Hall", { Name: "Upstairs" }, "Add room");
  await navigate(page, "Rehearsals");
  await button(page, "Add rehearsal").click();
  const dialog = page.getByRole("dialog");
  await fill(dialog, {
    Date: "2099-03-03",
    Start: "18:00",
    End: "21:00",
    Venue: "Hall",
    "Repeat weekly": "2099-03-17",
  });
  await expect(dialog.getByLabel("Room").getByRole("option")).toHaveText(["Upstairs"]);
  await fill(dialog, { Venue: "Barn" });
  await expect(dialog.getByText("already booked on Tue 10 Mar, 20:00–23:00")).toBeVisible();
  await button(dialog, "Add rehearsal").click();
  await expect(toast(page, "3 rehearsals added")).toBeVisible();
  await expect(row(page, "double-booked")).toHaveCount(2);
});

test("the scene chart is edited in place, points out doubling, filters and prints; a scene takes comments", async ({
  browserOf,
}) => {
  const { owner, base, sceneId } = await smallProduction();
  const page = await browserOf(owner);
  await page.goto(`${base}/chart`);
  await button(page, "Ariel in Storm: no").click();
  await button(page, "Count lines").click();
  await button(page, "Iris in Storm: no").click();
  await page.getByLabel("Lines of Iris").fill("14");
  await button(page, "Done").click();
  await expect(page.getByText("Ann plays Ariel and Iris in Storm")).toBeVisible();
  await button(page, "Actors").click();
  await expect(button(page, "Ann in Storm: 14 lines, doubled")).toBeVisible();
  await page.getByLabel("Filter").fill("ann");
  await expect(page.getByRole("rowheader")).toHaveText(["Storm", /Scenes/]);
  await expect
    .poll(async () => (await owner.api.get(`${base}/appearances`)).data.map(({ lines }) => lines))
    .toEqual([null, 14]);
  await page.emulateMedia({ media: "print" });
  await expect(page.getByRole("navigation")).toHaveCount(0);
  await page.emulateMedia({ media: "screen" });

  await page.goto(`${base}/scenes/${sceneId}`);
  await fill(page, { "Add a comment": "<i>Louder</i>" });
  await button(page, "Comment").click();
  await expect(page.getByLabel("Add a comment")).toHaveValue("");
  await inDialog(page, "Edit my comment", { Comment: "<i>Softer</i>" }, "Save");
  await expect(row(page, "<i>Softer</i>")).toContainText("edited");
  await inDialog(page, "Edit", { Length: "12", Progress: "40" }, "Save");
  await expect(page.getByText("12 min")).toBeVisible();
});
