import { execFile } from "node:child_process";
import { mkdirSync, readFileSync, writeFileSync } from "node:fs";
import { isBuiltin } from "node:module";
import { promisify } from "node:util";
import { existingAccount } from "./support/client";
import { signUpInviteAndJoin } from "./support/first-story";
import { expect } from "./support/fixtures";
import { test } from "./support/hosting";

const npm = async (args, cwd?) => (await promisify(execFile)("npm", args, { cwd, maxBuffer: 1e8 })).stdout;

async function tarball(scratch) {
  const [{ filename, files }] = JSON.parse(await npm(["pack", "--json", "--pack-destination", scratch]));
  const unwanted = /\.env|\.greenroom|database-password|\.backup$|^(test|e2e|lib|app)\/|^\.next\/cache/;
  expect(files.map(({ path }) => path).filter((path) => unwanted.test(path))).toEqual([]);
  return `${scratch}/${filename}`;
}

/** An import as esbuild and Prettier write it, or a call of `require` in one of the forms that the code uses. */
const LOADS =
  /(?:^(?:import|export|\}) (?:.* )?from |^import |\bimport\(|(?<![.\w])require\(|\bcreateRequire\d*\([^)]*\)(?:\.resolve)?\()"([^".][^"]*)"/gm;

const manifestOf = (folder) => JSON.parse(readFileSync(`${folder}/package.json`, "utf8"));

test("the package depends on all that it loads, and on nothing else", async () => {
  const [{ files }] = JSON.parse(await npm(["pack", "--json", "--dry-run", "--ignore-scripts"]));
  // Next bundles the web app, but for the packages that it names in .next/node_modules.
  const loaded = files
    .map(({ path }) => path)
    .filter((path) => /\.mjs$|^\.next\/node_modules\//.test(path))
    .flatMap((path) => [
      ...readFileSync(path, "utf8")
        .replace(/\/\*\*.*?\*\//gs, "")
        .matchAll(LOADS),
    ])
    .map(([, name]) => /^(@[^/]+\/)?[^/]+/.exec(name)[0])
    .filter((name) => !isBuiltin(name));
  const peers = loaded.flatMap((name) => {
    const { peerDependencies = {}, peerDependenciesMeta = {} } = manifestOf(`node_modules/${name}`);
    return Object.keys(peerDependencies).filter((peer) => !peerDependenciesMeta[peer]?.optional);
  });
  expect(Object.keys(manifestOf(".").dependencies).sort()).toEqual(
    [...new Set([...loaded, ...peers])].sort(),
  );
});

const SOURCES = { "a tarball": tarball, "a git URL": () => `git+file://${process.cwd()}` };

for (const [name, source] of Object.entries(SOURCES))
  test(`installed from ${name} into an empty folder, it serves`, async ({ run, scratch, browserOf }) => {
    test.skip(
      source !== tarball && !process.env.GREENROOM_TEST_GIT,
      "It builds everything again. Set GREENROOM_TEST_GIT=1.",
    );
    test.setTimeout(900_000);
    const cwd = `${scratch}/site`;
    mkdirSync(cwd);
    writeFileSync(`${cwd}/package.json`, "{}");
    await npm(["install", "--prefer-offline", "--no-audit", "--no-fund", await source(scratch)], cwd);
    expect(await npm(["exec", "--no", "--", "greenroom", "--help"], cwd)).toMatch(
      /start.*demo.*backup.*restore.*make-admin.*reset-link.*suspend/s,
    );

    const command = [`${cwd}/node_modules/.bin/greenroom`];
    const { url } = await (await run(["start"], { GREENROOM_DATA: "" }, { command, cwd })).ready();
    const { base, username } = await signUpInviteAndJoin(
      await browserOf(null, { baseURL: url }),
      await browserOf(null, { baseURL: url }),
    );
    // The solver runs in a thread, from a file of its own.
    const { api } = await existingAccount(url, username);
    const scene = await api.post(`${base}/scenes`, { name: "The storm", length: 5 });
    expect(JSON.stringify(await api.post(`${base}/running-order`, { sceneIds: [scene.id] }))).toContain(
      scene.id,
    );
    // So do the readers of files.
    const form = new FormData();
    form.set("file", new File(["INT. SHIP - NIGHT\n\nMASTER\nBoatswain!\n"], "tempest.fountain"));
    expect(JSON.stringify(await api.post(`${base}/script-imports`, form))).toMatch(/master/i);
  });
