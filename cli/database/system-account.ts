import { spawnSync } from "node:child_process";
import { statSync } from "node:fs";

/** Whom PostgreSQL runs as. Empty means "whoever we are". */
export interface SystemAccount {
  uid?: number;
  gid?: number;
}

function lookUp(name: string): SystemAccount | undefined {
  const [uid, gid] = ["-u", "-g"].map((flag) =>
    Number(spawnSync("id", [flag, name], { encoding: "utf8" }).stdout),
  );
  return uid ? { uid, gid } : undefined;
}

/** PostgreSQL refuses to run as root. An existing database keeps its owner. */
export function accountFor(cluster: string): SystemAccount {
  if (process.getuid?.() !== 0) return {};
  const owner = statSync(cluster, { throwIfNoEntry: false });
  if (owner?.uid) return { uid: owner.uid, gid: owner.gid };
  const account = lookUp("postgres") ?? lookUp("nobody");
  if (!account)
    throw new Error("PostgreSQL cannot run as root. Create a user named postgres, or start as another user.");
  return account;
}

export function canReach(account: SystemAccount, file: string): boolean {
  return account.uid === undefined || spawnSync("test", ["-x", file], { ...account, cwd: "/" }).status === 0;
}

/** Where root keeps what that account could not reach inside a private folder. */
export const REACHABLE_FOLDER = "/var/lib/greenroom";
