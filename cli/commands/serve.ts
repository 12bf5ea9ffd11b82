import { settings } from "@/lib/common/settings";
import { withDatabase } from "../database/open";
import { stopSignal } from "../server/stop-signal";
import { listen } from "../server/web-server";

interface Options {
  /** Runs once the database is ready. It returns lines to print under the address. */
  beforeOpening?: (databaseUrl: string) => Promise<string[]>;
}

export async function serve(root: string, { beforeOpening }: Options = {}): Promise<void> {
  const server = await listen();
  const stopped = stopSignal();
  await withDatabase({ root, alone: true, say: console.log }, async (url) => {
    const notes = (await beforeOpening?.(url)) ?? [];
    await server.open(root);
    console.log(["", `Greenroom is ready at ${settings().GREENROOM_URL}`, ...notes].join("\n"));
    await stopped;
    await server.close();
  });
  console.log("Greenroom has stopped.");
}
