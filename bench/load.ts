import { execFileSync } from "node:child_process";
import { ms, page, percentile, table, timed, type Task } from "./measure";
import type { Site } from "./site";
import { loadProduction } from "./stage";

const USERS = 50;
const SECONDS = 60;

/** Each user owns a large production, and goes round two pages, a read and two writes without a pause. */
async function roundOf(site: Site): Promise<Task[]> {
  const user = await site.signUp();
  const base = await loadProduction(site, user, 1);
  async function send(method: string, path: string, body?: object): Promise<string> {
    const headers = { cookie: user.cookie, origin: site.url, "content-type": "application/json" };
    const response = await fetch(`${site.url}/api/v1${base}${path}`, {
      method,
      headers,
      body: JSON.stringify(body),
    });
    const text = await response.text();
    if (!response.ok) throw new Error(text);
    return text;
  }
  let actorId = "";
  return [
    page(site, `${base}/members`, user.cookie),
    async () =>
      (actorId = (JSON.parse(await send("POST", "/actors", { name: "Understudy" })) as { id: string }).id),
    page(site, `${base}/rehearsals`, user.cookie),
    () => send("GET", "/scenes"),
    () => send("DELETE", `/actors/${actorId}`),
  ];
}

export async function benchLoad(site: Site): Promise<void> {
  const rounds: Task[][] = [];
  for (let user = 0; user < USERS; user++) rounds.push(await roundOf(site));
  await site.sql.query("ANALYZE");
  const times: number[] = [];
  let [errors, kilobytes] = [0, 0];
  const watch = setInterval(() => {
    kilobytes = Math.max(kilobytes, Number(execFileSync("ps", ["-o", "rss=", "-p", String(site.pid)])));
  }, 1000);
  const end = Date.now() + SECONDS * 1000;
  const took = await timed(() =>
    Promise.all(
      rounds.map(async (round) => {
        while (Date.now() < end)
          for (const task of round) times.push(await timed(() => task().catch(() => errors++)));
      }),
    ),
  );
  clearInterval(watch);
  table(
    `${USERS} users for ${SECONDS} seconds`,
    ["Requests", "Errors", "Per second", "Median", "p95", "Most memory"],
    [
      [
        times.length,
        errors,
        Math.round((times.length / took) * 1000),
        ms(percentile(times, 0.5)),
        ms(percentile(times, 0.95)),
        `${Math.round(kilobytes / 1000)} MB`,
      ],
    ],
  );
}
