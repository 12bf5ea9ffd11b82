import type { ProjectDb } from "@/lib/db/handles";
import { toCell } from "../items/storage";
import { cellCounts, replaceCells } from "../items/write";
import type { FieldDesign } from "../model";
import { readValue } from "../tables/values";

/** What becomes of a field's values when the field changes, or (with no `after`) goes. */
export interface Reshaping {
  lost: number;
  apply(): Promise<void>;
}

export async function reshaping(
  db: ProjectDb,
  before: FieldDesign,
  after: FieldDesign | null,
  renamed: Record<string, string> = {},
): Promise<Reshaping> {
  if (before.kind === "link") {
    const where = { fieldId: before.id };
    const lost = after?.linkTypeId === before.linkTypeId ? 0 : await db.itemLink.count({ where });
    return { lost, apply: async () => void (lost > 0 && (await db.itemLink.deleteMany({ where }))) };
  }
  const untouched =
    after?.kind === before.kind &&
    (before.kind !== "choice" || after.choices.join("\n") === before.choices.join("\n"));
  let lost = 0;
  const replacements = (untouched ? [] : await cellCounts(db, before)).flatMap(
    ({ cell, count }): [string, string][] => {
      // Read as a spreadsheet's cell would be, so that the text "12 " can become a number. What is ambiguous counts as lost.
      const read =
        after && after.kind !== "link"
          ? readValue(
              after,
              Object.hasOwn(renamed, cell) ? (renamed[cell] ?? "") : cell,
              before.kind === "number" ? { decimal: "point" } : {},
            )
          : null;
      const next = read && "value" in read ? toCell(read.value) : "";
      if (!next) lost += count;
      return next === cell ? [] : [[cell, next]];
    },
  );
  return { lost, apply: () => replaceCells(db, before, replacements) };
}
