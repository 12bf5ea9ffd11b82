import { execFileSync } from "node:child_process";
import { mkdirSync, readFileSync, symlinkSync } from "node:fs";
import { existingAccount, newAccount } from "./support/client";
import { expect } from "./support/fixtures";
import { test } from "./support/hosting";

const node = process.env.GREENROOM_TEST_NODE;
test.skip(!node, "It needs another Node.js. Set GREENROOM_TEST_NODE.");

test("on a newer Node, the build replaces its links and spares what they point to", ({ scratch }) => {
  for (const folder of ["links/@scope", "real/kept"]) mkdirSync(`${scratch}/${folder}`, { recursive: true });
  symlinkSync(`${scratch}/real`, `${scratch}/links/@scope/name-0a1b`);
  const script = `(await import("./cli/setup/portable.mjs")).replaceLinks(process.argv[1])`;
  execFileSync(node, ["--input-type=module", "-e", script, `${scratch}/links`]);
  expect(readFileSync(`${scratch}/links/@scope/name-0a1b/index.js`, "utf8")).toContain('"@scope/name"');
  expect(String(execFileSync("ls", [`${scratch}/real`]))).toBe("kept\n");
});

test("on a newer Node it starts, backs up and restores, with a line separator in a note", async ({
  run,
  scratch,
}) => {
  const onNode = (args, settings?) => run(args, settings, { command: [node, "cli/greenroom.mjs"] });
  const first = await (await onNode(["start"])).ready();
  const { api, username } = await newAccount(first.url);
  const scenes = `/projects/${(await api.post("/projects", { name: "Tempest" })).id}/scenes`;
  const note = "Thunder\u2028and lightning";
  await api.post(scenes, { name: "The storm", length: 5, note });

  const fresh = { GREENROOM_DATA: `${scratch}/fresh` };
  for (const [name, settings] of [["backup"], ["restore", fresh]]) {
    const command = await onNode([name, `${scratch}/site.backup`], settings);
    expect(await command.exited, command.output()).toBe(0);
  }
  expect(await first.stop()).toBe(0);
  const second = await (await onNode(["start"], fresh)).ready();
  expect((await (await existingAccount(second.url, username)).api.get(scenes)).data).toMatchObject([
    { note },
  ]);
});
