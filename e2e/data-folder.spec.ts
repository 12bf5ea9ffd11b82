import { execFileSync, spawnSync } from "node:child_process";
import { existsSync, mkdirSync, readFileSync, rmSync, utimesSync, writeFileSync } from "node:fs";
import { existingAccount, newAccount } from "./support/client";
import { expect } from "./support/fixtures";
import { postgresPid, test } from "./support/hosting";

const CONTAINER = ["unshare", "--pid", "--ipc", "--fork", "--mount-proc", "--kill-child"];
const GREENROOM = [process.execPath, "cli/greenroom.mjs"];
const sameNetwork = { command: [...CONTAINER, ...GREENROOM] };
const ownNetwork = {
  command: [...CONTAINER, "--net", "sh", "-c", 'ip link set lo up && exec "$@"', "sh", ...GREENROOM],
};

test.skip(
  spawnSync(CONTAINER[0], [...CONTAINER.slice(1), "--net", "ip", "link"]).status !== 0,
  "It needs root, unshare and ip.",
);

const outcome = async (starting) => {
  const command = await starting;
  return `${await command.exited} ${command.output()}`;
};
const pidFile = (data) => readFileSync(`${data}/postgres/postmaster.pid`, "utf8");
const launches = (data) => readFileSync(`${data}/postgres.log`, "utf8").match(/starting PostgreSQL/g).length;
const childrenOf = (pid) =>
  String(execFileSync("pgrep", ["-P", String(pid)]))
    .trim()
    .split("\n")
    .map(Number);

/** Without the lock file that it holds, a server is as one that release 0.1.0 started. */
const forgetLocks = (data) =>
  ["greenroom.lock", "postgres.lock"].forEach((name) => rmSync(`${data}/${name}`));

async function crash(app, data) {
  const postmaster = postgresPid(data);
  spawnSync("kill", ["-9", app.pid, postmaster, ...childrenOf(postmaster)].map(String));
  await app.exited;
}

test("from another container, under any path, a command connects or refuses, even while the owner is paused", async ({
  run,
  scratch,
}) => {
  const [data, elsewhere] = [`${scratch}/data`, `${scratch}/mounted`];
  const app = await (await run(["start"])).ready();
  const { username } = await newAccount(app.url);
  const before = pidFile(data);
  mkdirSync(elsewhere);
  const mounted = {
    command: [...CONTAINER, "sh", "-c", `mount --bind ${data} ${elsewhere} && exec "$@"`, "sh", ...GREENROOM],
  };

  expect(await outcome(run(["backup", `${scratch}/a`], {}, sameNetwork))).toMatch(/^0 Wrote/);
  process.kill(app.pid, "SIGSTOP");
  const answers = await Promise.all([
    outcome(run(["make-admin", username], { GREENROOM_DATA: elsewhere }, mounted)),
    outcome(run(["start"], { GREENROOM_DATA: elsewhere }, mounted)),
    outcome(run(["restore", `${scratch}/a`, "--force"], {}, ownNetwork)),
  ]).finally(() => process.kill(app.pid, "SIGCONT"));
  expect(answers).toEqual([
    expect.stringMatching(/^0 .* is a site admin/s),
    expect.stringMatching(/^1 Another Greenroom is already running/),
    expect.stringMatching(/^1 .* is in use, and its database cannot be reached from here.*\n$/),
  ]);
  expect([pidFile(data), launches(data)]).toEqual([before, 1]);
  await newAccount(app.url);
});

for (const [release, prepare, refusal] of [
  ["this release", () => {}, /^1 .* is in use/],
  ["0.1.0", forgetLocks, /^1 .* may be running.*delete .*postmaster\.pid/],
])
  test(`a PostgreSQL that outlived a Greenroom of ${release} is used or left alone, until a start beside it takes it over`, async ({
    run,
    scratch,
  }) => {
    const data = `${scratch}/data`;
    const first = await (await run(["start"])).ready();
    await first.stop("SIGKILL");
    prepare(data);
    const before = pidFile(data);

    expect(await outcome(run(["start"], {}, ownNetwork))).toMatch(refusal);
    expect(await outcome(run(["backup", `${scratch}/a`], {}, sameNetwork))).toMatch(/^0 Wrote/);
    const contained = await (await run(["start"], {}, sameNetwork)).ready();
    process.kill(childrenOf(contained.pid)[0]);
    expect(await outcome(contained)).toMatch(/^0 .*left as it is/s);
    expect([pidFile(data), launches(data)]).toEqual([before, 1]);

    expect(await (await (await run(["start"])).ready()).stop()).toBe(0);
    expect([existsSync(`${data}/postgres/postmaster.pid`), launches(data)]).toEqual([false, 1]);
  });

test("of three containers that start at once one serves, and when it is killed a new one takes its place", async ({
  run,
  scratch,
}) => {
  const starts = await Promise.all([1, 2, 3].map(() => run(["start"], {}, sameNetwork)));
  const results = await Promise.allSettled(starts.map((start) => start.ready()));
  const serving = starts.filter((_, at) => results[at].status === "fulfilled");
  try {
    expect([serving.length, launches(`${scratch}/data`)]).toEqual([1, 1]);
    const { username } = await newAccount(serving[0].url);
    await serving[0].stop("SIGKILL");
    expect(await outcome(run(["make-admin", username], {}, ownNetwork))).toMatch(/^0 /);
  } finally {
    // unshare passes no other signal on.
    for (const start of starts) await start.stop("SIGKILL");
  }
});

test("where hosts do not share locks a heartbeat keeps others out, and after a power cut the site recovers", async ({
  run,
  scratch,
}) => {
  const data = `${scratch}/data`;
  const first = await (await run(["start"])).ready();
  const { username } = await newAccount(first.url);
  const touched = () => String(execFileSync("stat", ["-c", "%y", `${data}/greenroom.lock`]));
  await expect.poll(touched).not.toBe(touched());
  await crash(first, data);
  const before = pidFile(data);
  const [port] = readFileSync(`${data}/postgres.lock`, "utf8").split("\n");
  writeFileSync(`${data}/postgres.lock`, `${port}\nanother boot\n`);

  const otherHost = setInterval(() => utimesSync(`${data}/greenroom.lock`, new Date(), new Date()), 500);
  expect(await outcome(run(["start"])).finally(() => clearInterval(otherHost))).toMatch(/^1 .* is in use/);
  expect(pidFile(data)).toBe(before);

  const second = await (await run(["start"])).ready();
  await crash(second, data);
  writeFileSync(`${data}/postgres/postmaster.pid`, "");
  utimesSync(`${data}/postgres/postmaster.pid`, 0, 0);
  const third = await (await run(["start"])).ready();

  await crash(third, data);
  forgetLocks(data);
  await existingAccount((await (await run(["start"])).ready()).url, username);
});

test("a copy of a folder in use gets a server of its own", async ({ run, scratch }) => {
  const app = await (await run(["start"])).ready();
  const { username } = await newAccount(app.url);
  execFileSync("cp", ["-a", `${scratch}/data`, `${scratch}/copy`]);
  expect(await outcome(run(["suspend", username], { GREENROOM_DATA: `${scratch}/copy` }))).toMatch(/^0 /);
  await existingAccount(app.url, username);
});

test("it stops although the connection that it keeps to PostgreSQL is silent", async ({ run, scratch }) => {
  const app = await (await run(["start"])).ready();
  const keeper = execFileSync("pgrep", [
    "-P",
    String(postgresPid(`${scratch}/data`)),
    "-f",
    "greenroom postgres ",
  ]);
  process.kill(Number(keeper), "SIGSTOP");
  expect(await app.stop()).toBe(0);
  expect(existsSync(`${scratch}/data/postgres/postmaster.pid`)).toBe(false);
});
