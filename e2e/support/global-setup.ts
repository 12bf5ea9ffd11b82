import { removeScratch, scratchFolder } from "../../test/support/scratch";
import { findBrowser } from "./browser";
import { freePort, greenroom } from "./server";

/** One production server with the demo in it. Tests that change things make projects of their own. */
export default async function globalSetup() {
  process.env.GREENROOM_BROWSER = await findBrowser();
  const folder = scratchFolder();
  const server = await greenroom(["demo"], {
    PORT: String(await freePort()),
    GREENROOM_DATA: `${folder}/data`,
  }).ready();
  process.env.E2E_URL = server.url;
  return async () => {
    await server.stop();
    removeScratch(folder);
    const failures = server
      .output()
      .split("\n")
      .filter((line) => line.includes('"level":50'));
    if (failures.length > 0) throw new Error(`The server logged errors:\n${failures.join("\n")}`);
  };
}
