import { readdirSync } from "node:fs";
import { existingAccount } from "./support/client";
import { expect, expectAccessible, PHONE, site, test } from "./support/fixtures";

/** Every page under app/, found without any list to forget. */
const ROUTES = readdirSync("app", { recursive: true })
  .filter((file) => /(^|\/)page\.tsx$/.test(file))
  .map((file) => `/${file}`.replace(/\/\(\w+\)|\/page\.tsx$/g, "") || "/")
  .sort();

const readerOf = (route: string) =>
  /^\/(sign-|forgot-)/.test(route) ? null : { username: route.startsWith("/admin") ? "ada" : "maya" };

/** Fills in a route's ids with the first of each kind in the demo. */
async function inDemo(route: string) {
  const { api } = await existingAccount(site(), "maya");
  const { id } = (await api.get("/projects")).data.find(({ name }) => name === "Twelfth Night");
  const path = route.replace("[projectId]", id).replace("[secret]", "not-a-real-secret");
  const [list, rest] = path.split("/[id]");
  return rest === undefined ? path : `${list}/${(await api.get(list)).data[0].id}${rest}`;
}

for (const route of ROUTES) {
  test(`${route} is accessible and fits, light on a desktop and dark on a phone`, async ({ browserOf }) => {
    const path = await inDemo(route);
    for (const device of [{}, { ...PHONE, colorScheme: "dark" }]) {
      const page = await browserOf(readerOf(route), device);
      expect((await page.goto(path)).status()).toBe(200);
      await expect(page.getByRole("heading", { level: 1 })).toBeVisible();
      await expectAccessible(page);
    }
  });
}
