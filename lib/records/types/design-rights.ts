import { overrideUnderCeiling } from "@/lib/access/ceiling";
import { namesIn } from "@/lib/access/graph";
import { LEVELS, type Level } from "@/lib/access/parts";
import { indexById } from "@/lib/common/collections";
import { AppError } from "@/lib/common/errors";
import { plural } from "@/lib/common/text";
import type { Snapshot } from "@/lib/operation/audit-trail";
import type { Change } from "@/lib/operation/project";
import type { FieldView, TypeView } from "./schemas";

/** Who may reshape what, and what must be confirmed first. */

/** Reshaping a field can change or reveal its values, so it takes the right to edit them. */
export function assertMayReshape({ name, level }: TypeView | FieldView): void {
  if (level !== "edit")
    throw new AppError(
      "forbidden",
      `Only someone who may edit the values of ${name} can change or remove it.`,
      { missing: ["records.edit"] },
    );
}

/** Opening any field of a type shows its items' titles too, so nothing about a hidden type can be changed. */
export function assertSeesType({ name, level }: TypeView): void {
  if (level === "hidden")
    throw new AppError("forbidden", `${name} is hidden from you, so you cannot change its fields.`, {
      missing: ["records.view"],
    });
}

export function assertConfirmed(lost: number, noun: string, confirmed: boolean): void {
  if (lost === 0 || confirmed) return;
  throw new AppError(
    "would_lose_values",
    `This would lose ${plural(lost, noun)} for good. Send confirm=true to go ahead.`,
    { lost },
  );
}

export async function setAccess(
  change: Change,
  part: string,
  access: Record<string, Level> | null | undefined,
  isNew: boolean,
): Promise<void> {
  if (access !== undefined) await overrideUnderCeiling(change, part, access ?? {}, isNew);
}

export async function accessSnapshot(
  { db }: Change,
  { access = {} }: TypeView | FieldView,
): Promise<Snapshot> {
  const roles = indexById(await db.role.findMany({ select: { id: true, name: true } }));
  const holders = (level: Level): string[] =>
    namesIn(
      roles,
      Object.keys(access).filter((id) => access[id] === level),
    );
  return Object.fromEntries(
    LEVELS.map((level) => [
      { hidden: "hiddenFrom", view: "viewableBy", edit: "editableBy" }[level],
      holders(level),
    ]),
  );
}
