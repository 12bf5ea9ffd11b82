import { existsSync } from "node:fs";
import { tmpdir } from "node:os";
import path from "node:path";
import { chromium } from "@playwright/test";

function onPath(...names: string[]) {
  const folders = [...(process.env.PATH ?? "").split(path.delimiter), "/usr/sbin"];
  return names
    .flatMap((name) => folders.map((folder) => path.join(folder, name)))
    .find((file) => existsSync(file));
}

/** GREENROOM_BROWSER, then PATH, then Playwright's own, then on Linux the one that ships inside an npm package. */
export async function findBrowser() {
  const found =
    process.env.GREENROOM_BROWSER ||
    onPath("chromium", "chromium-browser", "google-chrome", "google-chrome-stable");
  if (found) return found;
  if (existsSync(chromium.executablePath())) return chromium.executablePath();
  if (process.platform !== "linux")
    throw new Error("No browser found. Run `npx playwright install chromium`, or set GREENROOM_BROWSER.");
  const { default: packaged, inflate } = await import("@sparticuz/chromium");
  // Its own copies of the few libraries that a bare server lacks.
  await inflate("node_modules/@sparticuz/chromium/bin/al2023.tar.br");
  process.env.GREENROOM_BROWSER_LIBRARIES = path.join(tmpdir(), "al2023/lib");
  process.env.FONTCONFIG_PATH ??= path.join(tmpdir(), "fonts");
  return packaged.executablePath();
}

export function launchOptions() {
  const libraries = process.env.GREENROOM_BROWSER_LIBRARIES;
  return {
    executablePath: process.env.GREENROOM_BROWSER,
    env: { ...process.env, ...(libraries && { LD_LIBRARY_PATH: libraries }) },
  };
}
