import { spawn, spawnSync } from "node:child_process";
import { once } from "node:events";
import { chownSync, existsSync, mkdirSync, writeFileSync } from "node:fs";
import { connect } from "node:net";
import { expect } from "@playwright/test";
import { accountFor } from "../../cli/database/system-account";
import { freePort } from "./server";

/** Debian's own programs, which `.ci/run` installs. Their tests are skipped where one is missing. */
const PROGRAMS = {
  initdb: "/usr/lib/postgresql/15/bin/initdb",
  postgres: "/usr/lib/postgresql/15/bin/postgres",
  pgbouncer: "/usr/sbin/pgbouncer",
  nginx: "/usr/sbin/nginx",
  openssl: "/usr/bin/openssl",
};

export const lacks = (...names: string[]) => names.some((name) => !existsSync(PROGRAMS[name]));

const listening = (port: number) =>
  new Promise((resolve) => {
    const socket = connect(port, "127.0.0.1", () => resolve(socket.destroy() && true)).on("error", () =>
      resolve(false),
    );
  });

/** Starts programs as an ordinary account, in a folder of their own. */
export function programsIn(scratch: string) {
  const folder = `${scratch}/programs`;
  const account = accountFor(folder);
  mkdirSync(folder);
  if (account.uid) chownSync(folder, account.uid, account.gid);
  const options = { ...account, cwd: folder, env: { LC_ALL: "C" } };
  const running = new Set<() => Promise<unknown>>();
  function finish(name, args) {
    const { status, stderr } = spawnSync(PROGRAMS[name], args, options);
    expect(status, String(stderr)).toBe(0);
  }
  async function start(name, args, port) {
    const child = spawn(PROGRAMS[name], args, { ...options, stdio: "ignore" });
    const exited = once(child, "exit");
    const stop = () => (child.kill(name === "postgres" ? "SIGINT" : "SIGQUIT"), exited);
    running.add(stop);
    await expect.poll(() => listening(port), `${name} listens`).toBe(true);
    return stop;
  }
  /** Signed by nobody but itself. */
  function certify() {
    finish(
      "openssl",
      "req -x509 -newkey rsa:2048 -nodes -keyout key.pem -out cert.pem -subj /CN=localhost".split(" "),
    );
  }
  return {
    certificate: `${folder}/cert.pem`,
    stopAll: () => Promise.all([...running].map((stop) => stop())),

    /** With a database that an account without superuser rights owns. */
    async postgres({ tls = false } = {}) {
      if (tls) certify();
      const ssl = tls ? ["-l", "--ssl_cert_file=../cert.pem", "--ssl_key_file=../key.pem"] : [];
      const port = await freePort();
      finish("initdb", ["-D", "pg", "-U", "postgres", "-A", "trust", "-E", "UTF8", "--no-sync"]);
      const input = "CREATE ROLE host LOGIN CREATEROLE\nCREATE DATABASE site OWNER host\n";
      spawnSync(PROGRAMS.postgres, ["--single", "-D", "pg", "postgres"], { ...options, input });
      const launch = () =>
        start("postgres", ["-D", "pg", "-p", String(port), "-h", "127.0.0.1", "-k", "", ...ssl], port);
      return { port, url: `postgresql://host@127.0.0.1:${port}/site`, stop: await launch(), launch };
    },

    /** With fewer connections than the apps hold, so that each is handed from project to project. */
    async pgbouncer(postgresPort: number) {
      const port = await freePort();
      writeFileSync(
        `${folder}/pgbouncer.ini`,
        `[databases]\nsite = host=127.0.0.1 port=${postgresPort} user=host\n[pgbouncer]\nlisten_addr = 127.0.0.1\n` +
          `listen_port = ${port}\nunix_socket_dir =\nauth_type = any\npool_mode = transaction\ndefault_pool_size = 12\n`,
      );
      await start("pgbouncer", ["pgbouncer.ini"], port);
      return `postgresql://host@127.0.0.1:${port}/site`;
    },

    /** TLS in front of a port, with the given `location` block. */
    async nginx(port: number, location: string) {
      certify();
      const temporary = ["client_body", "proxy", "fastcgi", "uwsgi", "scgi"].map(
        (name) => `${name}_temp_path ${name};`,
      );
      writeFileSync(
        `${folder}/nginx.conf`,
        `daemon off; worker_shutdown_timeout 1s; pid nginx.pid; events {} http { access_log off; ${temporary.join(" ")}
          server { listen 127.0.0.1:${port} ssl; ssl_certificate cert.pem; ssl_certificate_key key.pem; ${location} } }`,
      );
      await start("nginx", ["-p", folder, "-c", "nginx.conf", "-e", "error.log"], port);
    },
  };
}
