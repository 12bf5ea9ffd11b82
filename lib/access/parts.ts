import { PART_PERMISSIONS } from "@/lib/areas";
import type { Permission } from "./permissions";

/**
 * Rights finer than permissions. A part is a path: "typeId" for a record type, "typeId/fieldId" for one
 * of its fields. A role can override its level on any part.
 */

export const LEVELS = ["hidden", "view", "edit"] as const;
export type Level = (typeof LEVELS)[number];

export type Overrides = Readonly<Record<string, Level>>;

/** A role, as much of it as rights depend on. `overrides` is JSON as the database returns it. */
export interface RoleRights {
  id: string;
  permissions: readonly string[];
  overrides: unknown;
}

export const reaches = (level: Level, wanted: Level): boolean =>
  LEVELS.indexOf(level) >= LEVELS.indexOf(wanted);

export const highest = (levels: readonly Level[]): Level =>
  levels.reduce((a, b) => (reaches(a, b) ? a : b), "hidden");

export const lowest = (levels: readonly Level[]): Level =>
  levels.reduce((a, b) => (reaches(a, b) ? b : a), "edit");

/** What permissions alone give. */
export function baseLevel(permissions: readonly string[]): Level {
  return permissions.includes(PART_PERMISSIONS.edit)
    ? "edit"
    : permissions.includes(PART_PERMISSIONS.view)
      ? "view"
      : "hidden";
}

export const overrideOn = (role: RoleRights, part: string): Level | undefined =>
  (role.overrides as Overrides)[part];

/** The part's own override if it has one, else its parent's, else what the permissions give. Owners get everything. */
export function levelOf(role: RoleRights, part: string): Level {
  if (role.id === "owner") return "edit";
  return overrideOn(role, part) ?? overrideOn(role, part.split("/")[0] ?? "") ?? baseLevel(role.permissions);
}

/** A permission, or a level on a part, such as "typeId/fieldId:view". The ceiling rule treats both alike. */
export type Right = Permission | (string & {});

export function partRights(part: string, level: Level): Right[] {
  return LEVELS.filter((step) => step !== "hidden" && reaches(level, step)).map((step) => `${part}:${step}`);
}

/** `parts` need only be those that some role overrides: on all others, the permissions say everything. */
export function rightsIn(
  roles: readonly RoleRights[],
  parts: readonly string[],
  most: Level = "edit",
): Set<Right> {
  const onParts = parts.flatMap((part) =>
    partRights(part, lowest([most, highest(roles.map((role) => levelOf(role, part)))])),
  );
  return new Set([...roles.flatMap(({ permissions }) => permissions), ...onParts]);
}
