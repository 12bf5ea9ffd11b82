import { spawn } from "node:child_process";
import { createServer } from "node:net";
import { setTimeout as sleep } from "node:timers/promises";

export async function freePort(): Promise<number> {
  const probe = createServer();
  await new Promise((resolve) => probe.listen(0, "127.0.0.1", resolve));
  const { port } = probe.address();
  await new Promise((resolve) => probe.close(resolve));
  return port;
}

/** Runs the real command line, with none of the settings of whoever runs the tests, nor their `.env`. */
export function greenroom(
  args: string[],
  settings: Record<string, string>,
  { command = [process.execPath, "cli/greenroom.mjs"], ...options } = {},
) {
  const inherited = Object.entries(process.env).filter(
    ([name]) => !/^(GREENROOM_|DATABASE_URL|SMTP_URL|HOST$|PORT$|FORCE_COLOR)/.test(name),
  );
  const env = {
    ...Object.fromEntries(inherited),
    TZ: "Pacific/Chatham",
    GREENROOM_ENV_FILES: "off",
    ...settings,
  };
  const child = spawn(command[0], [...command.slice(1), ...args], { env, ...options });
  let output = "";
  for (const stream of [child.stdout, child.stderr]) stream.on("data", (chunk) => (output += chunk));
  let running = true;
  const exited = new Promise((resolve) => child.on("close", resolve)).finally(() => (running = false));
  return {
    pid: child.pid!,
    url: `http://localhost:${settings.PORT}`,
    output: () => output,
    exited,
    async ready() {
      while (!output.includes("Greenroom is ready")) {
        if (!running) throw new Error(`Greenroom did not start:\n${output}`);
        await sleep(50);
      }
      return this;
    },
    stop(signal: NodeJS.Signals = "SIGTERM") {
      child.kill(signal);
      return exited;
    },
  };
}
