import { chownSync, existsSync, mkdirSync, writeFileSync } from "node:fs";
import path from "node:path";
import { setTimeout as sleep } from "node:timers/promises";
import { withConnection } from "@/cli/database/connect";
import { accountFor } from "@/cli/database/system-account";
import { answers, newPort, start, until, type Program } from "./processes";

/** The set-up of docs/failover.md, with every machine a port on loopback. */

const POSTGRES = "/usr/lib/postgresql/15/bin";
const PROGRAMS = { etcd: "/usr/bin/etcd", patroni: "/usr/bin/patroni", haproxy: "/usr/sbin/haproxy" };
const INSTALL = "apt-get install postgresql-15 patroni python3-etcd etcd-server haproxy";

interface Ports {
  name: string;
  port: number;
  apiPort: number;
}

export interface Server extends Ports {
  kill(): Promise<void>;
  start(): void;
}

export interface Pair {
  /** Through HAProxy, as an account without superuser rights. */
  url: string;
  /** Waits until the other server is its synchronous standby. */
  primary(): Promise<Server>;
}

function patroniSettings({ name, port, apiPort }: Ports, folder: string, etcdPort: number): object {
  const [address, api] = [`127.0.0.1:${port}`, `127.0.0.1:${apiPort}`];
  return {
    scope: "greenroom",
    name,
    restapi: { listen: api, connect_address: api },
    etcd3: { hosts: [`127.0.0.1:${etcdPort}`] },
    bootstrap: {
      dcs: {
        ttl: 20,
        loop_wait: 2,
        retry_timeout: 8,
        synchronous_mode: true,
        postgresql: { use_pg_rewind: true },
      },
      initdb: [{ encoding: "UTF8" }, "data-checksums"],
    },
    postgresql: {
      listen: address,
      connect_address: address,
      bin_dir: POSTGRES,
      data_dir: path.join(folder, name),
      pgpass: path.join(folder, `${name}.pgpass`),
      parameters: { unix_socket_directories: "" },
      authentication: {
        superuser: { username: "postgres", password: "drill" },
        replication: { username: "replicator", password: "drill" },
      },
      pg_hba: ["all", "replication"].map((database) => `host ${database} all 127.0.0.1/32 scram-sha-256`),
    },
    watchdog: { mode: "off" },
  };
}

// Patroni says that it is the primary a moment before PostgreSQL takes writes, hence two checks to rise.
const haproxySettings = (port: number, servers: Ports[]): string => `
defaults
  mode tcp
  timeout connect 3s
  timeout client 1h
  timeout server 1h

listen primary
  bind 127.0.0.1:${port}
  option httpchk GET /primary
  default-server inter 1s fall 3 rise 2 on-marked-down shutdown-sessions
${servers.map((server) => `  server ${server.name} 127.0.0.1:${server.port} check port ${server.apiPort}\n`).join("")}`;

export async function startPair(scratch: string): Promise<Pair> {
  if (![`${POSTGRES}/postgres`, ...Object.values(PROGRAMS)].every((file) => existsSync(file)))
    throw new Error(`This drill needs Debian's packages: ${INSTALL}`);
  const folder = path.join(scratch, "cluster");
  const account = accountFor(folder);
  mkdirSync(folder);
  if (account.uid && account.gid) chownSync(folder, account.uid, account.gid);
  const run = (program: keyof typeof PROGRAMS, args: string[], name: string = program): Program =>
    start(PROGRAMS[program], args, {
      ...account,
      cwd: folder,
      env: { NODE_ENV: "production", PATH: "/usr/bin:/bin", LC_ALL: "C.UTF-8" },
      log: path.join(scratch, `${name}.log`),
      ...(program === "patroni" && { postgres: path.join(folder, name) }),
    });

  const [etcdPort, peer] = [await newPort(), `http://127.0.0.1:${await newPort()}`];
  const etcd = `http://127.0.0.1:${etcdPort}`;
  run("etcd", [
    ...["--listen-client-urls", etcd, "--advertise-client-urls", etcd],
    ...[
      "--listen-peer-urls",
      peer,
      "--initial-advertise-peer-urls",
      peer,
      "--initial-cluster",
      `default=${peer}`,
    ],
  ]);
  await until("etcd to start", () => answers(`${etcd}/health`));

  async function startServer(name: string): Promise<Server> {
    const ports = { name, port: await newPort(), apiPort: await newPort() };
    // JSON is YAML.
    writeFileSync(path.join(folder, `${name}.yml`), JSON.stringify(patroniSettings(ports, folder, etcdPort)));
    const launch = (): Program => run("patroni", [`${name}.yml`], name);
    let program = launch();
    return { ...ports, kill: () => program.kill(), start: () => void (program = launch()) };
  }
  const [one, two] = [await startServer("db1"), await startServer("db2")];

  const is = (role: string, { apiPort }: Server): Promise<boolean> =>
    answers(`http://127.0.0.1:${apiPort}/${role}`);
  const primary = (): Promise<Server> =>
    until("a primary with a synchronous standby", async () => {
      await sleep(500);
      if ((await is("primary", one)) && (await is("synchronous", two))) return one;
      return (await is("primary", two)) && (await is("synchronous", one)) && two;
    });

  await withConnection(
    `postgresql://postgres:drill@127.0.0.1:${(await primary()).port}/postgres`,
    async (sql) => {
      await sql.query("CREATE ROLE greenroom LOGIN CREATEROLE PASSWORD 'drill'");
      await sql.query("CREATE DATABASE greenroom OWNER greenroom");
    },
  );

  const port = await newPort();
  writeFileSync(path.join(folder, "haproxy.cfg"), haproxySettings(port, [one, two]));
  run("haproxy", ["-db", "-f", "haproxy.cfg"]);
  const url = `postgresql://greenroom:drill@127.0.0.1:${port}/greenroom`;
  // HAProxy takes a server for the primary until its first check, and the checks are spread over a second.
  await sleep(3_000);
  await until("HAProxy to start", () => withConnection(url, () => Promise.resolve(true)).catch(() => false));
  return { url, primary };
}
