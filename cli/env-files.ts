import { readFileSync, statSync } from "node:fs";
import { createRequire } from "node:module";
import path from "node:path";
import type * as NextEnv from "@next/env";

let fromFiles: NextEnv.Env = {};

/** Whether a setting's present value is one that a file gave it. */
export const isFromEnvFile = (name: string): boolean =>
  Boolean(process.env[name]) && process.env[name] === fromFiles[name];

/**
 * Next's own reader, so that a file means what it always has. It must be a copy of our own: the module remembers the
 * environment that it first saw, and Next would later put that back.
 */
function privateReader(): typeof NextEnv {
  const reader = createRequire(import.meta.url)("@next/env") as typeof NextEnv;
  const { cache, resolve } = createRequire(import.meta.url);
  delete cache[resolve("@next/env")];
  return reader;
}

function read(file: string): NextEnv.LoadedEnvFiles {
  try {
    const found = statSync(file, { throwIfNoEntry: false });
    // A Python environment is often a folder named .env.
    return !found || found.isDirectory()
      ? []
      : [{ path: file, contents: readFileSync(file, "utf8"), env: {} }];
  } catch (cause) {
    const { code, syscall } = cause as NodeJS.ErrnoException;
    // As under `sudo -u` from another's home: a folder that we cannot enter is not where our settings are.
    if (syscall === "stat") return [];
    throw new Error(`Cannot read ${file} (${code}). Let this account read it, or remove it.`, { cause });
  }
}

/** Adds to the environment what the folders' files set. The environment wins, and then the earlier folder. */
export function loadEnvFiles(folders: string[]): void {
  const real = { ...process.env };
  if (real.GREENROOM_ENV_FILES !== "off") {
    const mode = real.NODE_ENV === "development" ? "development" : "production";
    const names = [`.env.${mode}.local`, ".env.local", `.env.${mode}`, ".env"];
    const files = [...new Set(folders.map((folder) => path.resolve(folder)))].flatMap((folder) =>
      names.flatMap((name) => read(path.join(folder, name))),
    );
    const fail = (message: string): never => {
      throw new Error(`${message}. Write each $ that does not name a variable as \\$.`);
    };
    fromFiles = privateReader().processEnv(files, "", { info: () => undefined, error: fail }, true)[1] ?? {};
    // The reader expands a $ again wherever a later file repeats a name, even in the environment's own values.
    Object.assign(process.env, fromFiles, real);
  }
  // Tells Next that this is done.
  process.env.__NEXT_PROCESSED_ENV = "true";
}
