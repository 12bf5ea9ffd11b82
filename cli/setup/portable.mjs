import { existsSync, mkdirSync, readdirSync, unlinkSync, writeFileSync } from "node:fs";
import path from "node:path";

/**
 * Next reaches the packages that it does not bundle through symbolic links named `<package>-<hash>`,
 * which npm cannot pack. This puts a one-line module in the place of each.
 * @param {string} folder
 * @param {string} [scope]
 */
export function replaceLinks(folder, scope = "") {
  if (!existsSync(folder)) return;
  for (const entry of readdirSync(folder, { withFileTypes: true })) {
    const place = path.join(folder, entry.name);
    if (entry.name.startsWith("@")) replaceLinks(place, `${entry.name}/`);
    if (!entry.isSymbolicLink()) continue;
    const name = scope + entry.name.replace(/-[\da-f]+$/, "");
    // Not rmSync, which on some releases of Node 24 follows the link and refuses the folder behind it.
    unlinkSync(place);
    mkdirSync(place);
    writeFileSync(path.join(place, "index.js"), `module.exports = require(${JSON.stringify(name)});\n`);
  }
}
