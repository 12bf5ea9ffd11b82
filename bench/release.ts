import { execFileSync } from "node:child_process";
import { existsSync, mkdirSync, renameSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import path from "node:path";
import { freePort } from "@/cli/database/cluster";
import { withConnection } from "@/cli/database/connect";
import { withServerProcess, type Server, type Site } from "./site";

/** Release 0.1.0, which targets that speak of "the release" are measured against. */
const RELEASE = "d40fc54";

/** A copy of the commit, kept between runs. Its first start installs and builds it. */
function checkOut(root: string, commit: string): string {
  const folder = path.join(tmpdir(), `greenroom-release-${commit}`);
  if (existsSync(folder)) return folder;
  const draft = `${folder}.part`;
  rmSync(draft, { recursive: true, force: true });
  mkdirSync(draft);
  const input = execFileSync("git", ["archive", commit], { cwd: root, maxBuffer: 2 ** 30 });
  execFileSync("tar", ["-x"], { cwd: draft, input });
  renameSync(draft, folder);
  return folder;
}

/** Serves the release beside the site, from a database of its own on the same PostgreSQL. */
export async function withRelease(site: Site, work: (release: Server) => Promise<void>): Promise<void> {
  const database = new URL(process.env.DATABASE_URL ?? "");
  database.pathname = "release";
  await site.sql.query("CREATE DATABASE release");
  const env = { PORT: String(await freePort()), DATABASE_URL: database.href };
  await withConnection(database.href, (sql) =>
    withServerProcess(checkOut(site.root, RELEASE), env, (running) => work({ ...running, sql })),
  );
}
