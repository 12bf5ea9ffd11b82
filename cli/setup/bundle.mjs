import path from "node:path";
import { build } from "esbuild";

/**
 * Turns TypeScript entry points into files that Node runs as they are. Packages stay outside.
 * @param {string} root
 * @param {Record<string, string>} entryPoints
 * @param {string} outdir
 */
export async function bundleForNode(root, entryPoints, outdir) {
  await build({
    absWorkingDir: root,
    entryPoints,
    outdir,
    outExtension: { ".js": ".mjs" },
    bundle: true,
    platform: "node",
    format: "esm",
    packages: "external",
    alias: { "server-only": path.join(root, "node_modules/server-only/empty.js") },
    logLevel: "error",
  });
}
