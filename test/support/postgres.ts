import type { TestProject } from "vitest/node";
import { withConnection } from "@/cli/database/connect";
import { openEmbedded } from "@/cli/database/embedded";
import { removeScratch, scratchFolder } from "./scratch";

export default async function startPostgres(project: TestProject) {
  const folder = scratchFolder();
  const database = await openEmbedded(folder, () => {});
  await withConnection(database.url, async (client) => {
    await client.query("ALTER SYSTEM SET fsync = off");
    await client.query("SELECT pg_reload_conf()");
  });
  project.provide("serverUrl", database.url);
  return async () => {
    await database.close();
    removeScratch(folder);
  };
}
