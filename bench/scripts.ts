import { gzipSync } from "node:zlib";
import { against, table } from "./measure";
import type { Site } from "./site";
import { loadProduction } from "./stage";

/** Every script that a page names, in a tag or in its payload, but for those that only old browsers load. */
async function kilobytesOf({ url }: Site, path: string, cookie: string): Promise<number> {
  const response = await fetch(url + path, { headers: { cookie }, redirect: "error" });
  if (!response.ok) throw new Error(`${path} answered ${response.status}`);
  const html = (await response.text()).replace(/<script[^>]*noModule[^>]*>/gi, "");
  let bytes = 0;
  for (const script of new Set(html.match(/static\/[\w/.~-]+\.js/g)))
    bytes += gzipSync(await (await fetch(`${url}/_next/${script}`)).arrayBuffer()).length;
  return Math.ceil(bytes / 1000);
}

export async function benchScripts(site: Site): Promise<void> {
  const owner = await site.signUp();
  const pages = { Inbox: "/inbox", "My schedule": `${await loadProduction(site, owner, 1)}/schedule` };
  const rows = [];
  for (const [name, path] of Object.entries(pages))
    rows.push([name, against(await kilobytesOf(site, path, owner.cookie), 200, " kB")]);
  table("JavaScript on the phone pages", ["Page", "Gzipped"], rows);
}
