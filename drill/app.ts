import path from "node:path";
import { answers, start, until, type Program } from "./processes";

/** Starts the present build, with none of the settings of whoever runs the drill. */
export async function startApp(
  root: string,
  folder: string,
  port: number,
  databaseUrl = "",
): Promise<Program> {
  const data = path.join(folder, `data-${port}`);
  const inherited = Object.keys(process.env).filter((name) => name.startsWith("GREENROOM_"));
  const blank = [...inherited, "GREENROOM_URL", "GREENROOM_SIGNUP", "SMTP_URL"].map(
    (name) => [name, ""] as const,
  );
  const app = start(process.execPath, [path.join(root, "cli/greenroom.mjs"), "start"], {
    env: {
      ...process.env,
      ...Object.fromEntries(blank),
      GREENROOM_ENV_FILES: "off",
      HOST: "127.0.0.1",
      PORT: String(port),
      GREENROOM_DATA: data,
      DATABASE_URL: databaseUrl,
    },
    log: path.join(folder, `app-${port}.log`),
    postgres: path.join(data, "postgres"),
  });
  await until("Greenroom to start", () => {
    app.assertRunning();
    return answers(`http://127.0.0.1:${port}/api/health`);
  });
  return app;
}
