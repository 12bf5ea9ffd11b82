import { randomBytes } from "node:crypto";
import {
  chmodSync,
  existsSync,
  linkSync,
  mkdirSync,
  readdirSync,
  readFileSync,
  realpathSync,
  rmSync,
  writeFileSync,
} from "node:fs";
import path from "node:path";
import { newSecret } from "@/lib/common/secrets";
import { makeReachableFolder } from "./binaries";
import { accountFor, canReach, REACHABLE_FOLDER } from "./system-account";

export interface DataFolder {
  path: string;
  /** PostgreSQL's own folder: inside the data folder, unless its account cannot get there. */
  cluster: string;
  password: string;
}

/** The file's content, which is written once: of two processes at the same moment, both get the first one's. */
function keep(file: string, make: () => string): string {
  if (!existsSync(file)) {
    const draft = `${file}.${process.pid}`;
    writeFileSync(draft, `${make()}\n`, { mode: 0o600, flush: true });
    try {
      linkSync(draft, file);
    } catch (error) {
      if (!existsSync(file)) throw error;
    } finally {
      rmSync(draft);
    }
  }
  return readFileSync(file, "utf8").trim();
}

function placeCluster(folder: string): string {
  const inside = path.join(folder, "postgres");
  const pointer = path.join(folder, "database-location");
  if (!existsSync(pointer) && (existsSync(inside) || canReach(accountFor(inside), folder))) return inside;
  return keep(pointer, () => {
    makeReachableFolder();
    return path.join(REACHABLE_FOLDER, `database-${randomBytes(6).toString("hex")}`);
  });
}

const PASSWORD_FILE = "database-password";

export const isDataFolder = (folder: string): boolean => existsSync(path.join(folder, PASSWORD_FILE));

export function openDataFolder(given: string): DataFolder {
  try {
    mkdirSync(given, { recursive: true });
    const folder = realpathSync(given);
    // Others may pass through, as PostgreSQL's account must under root, but can list and read nothing.
    if (readdirSync(folder).length === 0) chmodSync(folder, 0o711);
    const cluster = placeCluster(folder);
    return { path: folder, cluster, password: keep(path.join(folder, PASSWORD_FILE), newSecret) };
  } catch (cause) {
    throw new Error(`Cannot use ${path.resolve(given)} as the data folder: ${(cause as Error).message}`, {
      cause,
    });
  }
}
