import { chmodSync, mkdtempSync, readdirSync, readFileSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import path from "node:path";

/** A temporary folder that PostgreSQL's account can pass through when the tests run as root. */
export function scratchFolder() {
  const folder = mkdtempSync(path.join(tmpdir(), "greenroom-test-"));
  chmodSync(folder, 0o755);
  return folder;
}

/** Also removes a database that had to be kept elsewhere. */
export function removeScratch(folder: string) {
  for (const name of readdirSync(folder, { recursive: true }).filter(
    (file) => path.basename(file) === "database-location",
  )) {
    rmSync(readFileSync(path.join(folder, name), "utf8").trim(), { recursive: true, force: true });
  }
  rmSync(folder, { recursive: true, force: true });
}
