import { AppError } from "@/lib/common/errors";
import { listed } from "@/lib/common/text";
import { lastOwner } from "@/lib/db/database-errors";
import type { RightsDb } from "@/lib/db/handles";
import { lacking, permissionsOf, type Holder } from "./evaluator";
import { loadGraph, type Graph } from "./graph";
import { isOwnersOnly, isPermission, PERMISSIONS, type Permission } from "./permissions";
import type { Access } from "./require-role";

/**
 * The ceiling rule: whatever a change touches must lie within the caller's own rights, both before
 * and after. It compares the project before with the project after, so it need not know which
 * operation ran, and a new way to change rights is covered from the start.
 */

type Ceiling = ReadonlySet<Permission>;

/** A role, group or member, reduced to what the rule looks at. */
interface Subject {
  label: string;
  holds: Set<Permission>;
  /** Differs between two graphs exactly when the subject was touched. */
  signature: string;
}

function subjectsOf(graph: Graph): Map<string, Subject> {
  const subjects = new Map<string, Subject>();
  const add = (
    key: string,
    label: string,
    holder: Holder,
    ...links: (readonly (string | null)[])[]
  ): void => {
    const holds = permissionsOf(graph, holder);
    const signature = JSON.stringify([[...holds], ...links].map((part) => part.toSorted()));
    subjects.set(key, { label, holds, signature });
  };
  for (const { id, name } of graph.roles.values()) {
    add(`role ${id}`, `the role ${name}`, { roleIds: [id], groupIds: [] }, [name]);
  }
  for (const { id, name, parentId, roleIds } of graph.groups.values()) {
    add(`group ${id}`, `the group ${name}`, { roleIds: [], groupIds: [id] }, [name], [parentId], roleIds);
  }
  for (const member of graph.members.values()) {
    add(`member ${member.id}`, member.name, member, member.roleIds, member.groupIds);
  }
  return subjects;
}

function assertWithin(
  ceiling: Ceiling,
  rights: Iterable<Permission>,
  refusal: (lacked: string) => string,
): void {
  const missing = lacking(rights, ceiling);
  if (missing.length === 0) return;
  const message = missing.some(isOwnersOnly)
    ? "Only owners can appoint, change or remove owners (owners.manage)."
    : refusal(listed(missing.map((permission) => `“${PERMISSIONS[permission].label}” (${permission})`)));
  throw new AppError("forbidden", message, { missing });
}

/** For an offer of rights that takes effect later: an invitation, a join link, a token. */
export function assertMayGrant(ceiling: Ceiling, permissions: readonly string[]): void {
  assertWithin(
    ceiling,
    permissions.filter(isPermission),
    (lacked) => `You cannot grant what you lack: ${lacked}.`,
  );
}

/** The same question as `assertMayGrant`, for greying out a choice or finding that an offer has lapsed. */
export function mayGrant(ceiling: Ceiling, permissions: Iterable<string>): boolean {
  return lacking([...permissions].filter(isPermission), ceiling).length === 0;
}

export function assertMayChange(ceiling: Ceiling, before: Graph, after: Graph): void {
  const [was, is] = [subjectsOf(before), subjectsOf(after)];
  for (const key of new Set([...was.keys(), ...is.keys()])) {
    const [old, next] = [was.get(key), is.get(key)];
    if (old?.signature === next?.signature) continue;
    if (old)
      assertWithin(ceiling, old.holds, (lacked) => `You cannot change ${old.label}: you lack ${lacked}.`);
    if (next) assertMayGrant(ceiling, [...next.holds]);
  }
  if (![...after.members.values()].some(({ roleIds }) => roleIds.includes("owner"))) throw lastOwner();
}

/** The only way for an operation to write roles, groups or members. A refusal rolls the writes back. */
export async function underCeiling<T>(
  access: Access,
  change: (db: RightsDb, before: Graph) => Promise<T>,
): Promise<T> {
  const before = await loadGraph(access.db);
  const result = await change(access.db as RightsDb, before);
  assertMayChange(access.ceiling, before, await loadGraph(access.db));
  return result;
}
