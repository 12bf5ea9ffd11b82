import { AppError, fieldError, referenced } from "@/lib/common/errors";
import { listed } from "@/lib/common/text";
import { lastOwner } from "@/lib/db/database-errors";
import type { RightsDb } from "@/lib/db/handles";
import { lacking, rightsOf, type Holder } from "./evaluator";
import { loadGraph, type Graph } from "./graph";
import { overrideOn, rightsIn, type Level, type Overrides, type Right, type RoleRights } from "./parts";
import { isOwnersOnly, isPermission, PERMISSIONS } from "./permissions";
import type { Access } from "./require-role";

/**
 * The ceiling rule: whatever a change touches must lie within the caller's own rights, both before
 * and after. It compares the project before with the project after, so it need not know which
 * operation ran, and a new way to change rights is covered from the start.
 */

type Ceiling = ReadonlySet<Right>;

/** A role, group or member, reduced to what the rule looks at. */
interface Subject {
  label: string;
  holds: Set<Right>;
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
    const holds = rightsOf(graph, holder);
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

/** Fields are not named, since the caller may not be meant to know of them. */
function assertWithin(ceiling: Ceiling, rights: Iterable<Right>, refusal: (lacked: string) => string): void {
  const lacked = lacking(rights, ceiling);
  if (lacked.length === 0) return;
  const missing = lacked.filter(isPermission);
  const names = missing.map((permission) => `“${PERMISSIONS[permission].label}” (${permission})`);
  const message = missing.some(isOwnersOnly)
    ? "Only owners can appoint, change or remove owners (owners.manage)."
    : refusal(names.length > 0 ? listed(names) : "rights on some record types or fields");
  throw new AppError("forbidden", message, { missing });
}

/** For an offer of rights that takes effect later: an invitation, a join link, a token, a share. */
export function assertMayGrant(ceiling: Ceiling, rights: Iterable<Right>): void {
  assertWithin(ceiling, rights, (lacked) => `You cannot grant what you lack: ${lacked}.`);
}

export function assertMayGrantRole(
  { ceiling, parts }: Pick<Access, "ceiling" | "parts">,
  role: RoleRights,
): void {
  assertMayGrant(ceiling, rightsIn([role], parts));
}

/** The same question as `assertMayGrant`, for greying out a choice or finding that an offer has lapsed. */
export const mayGrant = (ceiling: Ceiling, rights: Iterable<Right>): boolean =>
  lacking(rights, ceiling).length === 0;

function assertMayChange(ceiling: Ceiling, before: Graph, after: Graph): void {
  const [was, is] = [subjectsOf(before), subjectsOf({ ...after, parts: before.parts })];
  for (const key of new Set([...was.keys(), ...is.keys()])) {
    const [old, next] = [was.get(key), is.get(key)];
    if (old?.signature === next?.signature) continue;
    if (old)
      assertWithin(ceiling, old.holds, (lacked) => `You cannot change ${old.label}: you lack ${lacked}.`);
    if (next) assertMayGrant(ceiling, next.holds);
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

const without = (overrides: unknown, parts: readonly string[]): Overrides =>
  Object.fromEntries(Object.entries(overrides as Overrides).filter(([part]) => !parts.includes(part)));

/**
 * Sets the roles' levels on one part. Whatever a role gains or loses by it, there or on the fields below,
 * must be the caller's own. A part that was made this instant holds nothing yet, and is free to set.
 */
export async function overrideUnderCeiling(
  access: Access,
  part: string,
  levels: Record<string, Level>,
  isNew: boolean,
): Promise<void> {
  const roles = await access.db.role.findMany();
  for (const id of Object.keys(levels))
    referenced(
      roles.find((role) => role.id === id),
      "access",
      "role",
    );
  if ((levels.owner ?? "edit") !== "edit")
    throw fieldError("access", "Owners can always see and change everything.");
  const parts = [...new Set([...access.parts, part])];
  const ceiling = rightsIn(access.roles, parts, access.partLimit);
  for (const role of roles) {
    const level = levels[role.id];
    if (overrideOn(role, part) === level) continue;
    const overrides = { ...without(role.overrides, [part]), ...(level && { [part]: level }) };
    const [had, has] = [rightsIn([role], parts), rightsIn([{ ...role, overrides }], parts)];
    // Lifting an express "hidden" changes no level, but lets a share show the titles.
    const lifted = overrideOn(role, part) === "hidden" ? [`${part}:view`] : [];
    if (!isNew)
      assertWithin(
        ceiling,
        [...lacking(has, had), ...lacking(had, has), ...lifted],
        () => `You cannot change what ${role.name} may do here: you lack that right yourself.`,
      );
    await (access.db as RightsDb).role.update({ where: access.key(role.id), data: { overrides } });
  }
}

/** For parts that have been deleted, on which no right means anything any more. */
export async function dropOverrides({ db, key }: Access, parts: string[]): Promise<void> {
  for (const { id, overrides } of await db.role.findMany()) {
    if (parts.some((part) => part in (overrides as Overrides)))
      await (db as RightsDb).role.update({ where: key(id), data: { overrides: without(overrides, parts) } });
  }
}
