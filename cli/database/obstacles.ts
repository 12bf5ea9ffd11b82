import { spawnSync, type SpawnOptions } from "node:child_process";

/** What keeps a database from being opened, each as one line that says what to do. */

/** The major version of a `postgres` program, which also shows that it can run here. */
export function versionOf(program: string, options: SpawnOptions = {}): string {
  const { error, stdout, stderr } = spawnSync(program, ["--version"], { ...options, encoding: "utf8" });
  const version = stdout?.match(/\(PostgreSQL\) (\d+)/)?.[1];
  if (version) return version;
  // For a program that is there, ENOENT means that its loader is not.
  if (error?.message.includes("ENOENT") || /Error relocating/.test(stderr))
    throw new Error(
      "The embedded PostgreSQL needs glibc, which Alpine and the like do not have. Use a system such as Debian (the image node:24-slim), or set DATABASE_URL.",
    );
  const reason = error?.message ?? stderr.trim().split("\n")[0];
  throw new Error(`The embedded PostgreSQL cannot run on this machine (${reason}). Set DATABASE_URL.`);
}

export function assertOpens(ours: string, its: string | undefined, folder: string): void {
  if (its && its !== ours)
    throw new Error(
      `${folder} was made by PostgreSQL ${its}, and this Greenroom has ${ours}. Run "greenroom backup" with the release that made it, then "greenroom restore" with this one and a new GREENROOM_DATA.`,
    );
}

export function whyNotStarted(log: string, logFile: string): string {
  if (log.includes("by a user with administrative permissions"))
    return 'PostgreSQL refuses to run as an administrator. Start Greenroom from a shell opened without "Run as administrator", or set DATABASE_URL.';
  return `The embedded PostgreSQL did not start: ${log.match(/FATAL: .*/g)?.at(-1) ?? `see ${logFile}`}`;
}

const UNKNOWN_ISSUER = /SELF_SIGNED_CERT|UNABLE_TO_GET_ISSUER_CERT|UNABLE_TO_VERIFY_LEAF_SIGNATURE/;

export function whyNotConnected(url: string, { message, code = "" }: NodeJS.ErrnoException): string {
  const where = URL.canParse(url) ? ` at ${new URL(url).host}` : "";
  if (UNKNOWN_ISSUER.test(code))
    return `The database${where} has a certificate from an authority that is not known here. In DATABASE_URL, add sslrootcert=/path/to/ca.pem, or set sslmode=no-verify to encrypt without checking who answers.`;
  if (code === "ERR_TLS_CERT_ALTNAME_INVALID")
    return `The database${where} has a certificate for another name. In DATABASE_URL, use that name, or set sslmode=no-verify to encrypt without checking who answers.`;
  return `Cannot reach the database${where} (${message || code}). Check DATABASE_URL.`;
}
