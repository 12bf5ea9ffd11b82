import { memoized } from "@/lib/common/collections";
import { AppError, found } from "@/lib/common/errors";
import { cleanFileName, plural } from "@/lib/common/text";
import { operation } from "@/lib/operation/project";
import { destination, fitsDependency, notAllowed } from "../items/changes";
import { findItem, titlesOf } from "../items/read";
import { insertItems } from "../items/write";
import type { SeenType } from "../model";
import { loadSight, type Sight } from "../sight";
import { readTable } from "../tables/table";
import { moveTopic } from "../topics";
import { addError, convert, type Conversion } from "./convert";
import { linkNames, type LinkNames } from "./link-names";
import { importInput, importReport } from "./schemas";

/** By the id of each type that this one links to. */
export async function linkNamesFor(
  sight: Sight,
  { fields }: SeenType,
): Promise<Map<string | null, LinkNames>> {
  const names = new Map<string | null, LinkNames>();
  for (const { linkTypeId } of fields)
    if (linkTypeId && !names.has(linkTypeId))
      names.set(linkTypeId, linkNames(await titlesOf(sight, linkTypeId)));
  return names;
}

async function checkDependencies(sight: Sight, conversion: Conversion): Promise<void> {
  const targetOf = memoized((id: string) => findItem(sight, id));
  for (const field of conversion.fields.filter(({ dependsOnId }) => dependsOnId)) {
    for (const item of conversion.items) {
      const values = Object.fromEntries(item.values.map((entry) => [entry.field.id, entry.value]));
      const target = values[field.id] ? await targetOf(String(values[field.id])) : undefined;
      if (!target || fitsDependency(field, values, target)) continue;
      addError(conversion, {
        row: item.row,
        column: field.name,
        message: `${target.title} does not go with the field that ${field.name} depends on.`,
      });
    }
  }
}

function refusal({ questions, errors, errorCount }: Conversion): AppError {
  const rows = errors
    .slice(0, 3)
    .map(({ row, column, message }) => `Row ${row}${column ? `, ${column}` : ""}: ${message}`);
  const more = errorCount > rows.length ? [`There are ${plural(errorCount, "error")} in all.`] : [];
  const fields = Object.fromEntries([
    ...questions.map(({ setting, message }) => [setting, message] as const),
    ...rows.slice(0, 1).map((message) => ["file", message] as const),
  ]);
  return new AppError(
    "invalid",
    ["Nothing was imported.", ...questions.map(({ message }) => message), ...rows, ...more].join(" "),
    { fields, rows: errors },
  );
}

export const importItems = operation({
  api: {
    route: "POST /projects/{projectId}/types/{id}/imports",
    summary: "Import CSV, TSV or XLSX into a box, all or nothing",
    output: importReport,
    upload: true,
  },
  role: "guest",
  input: importInput,
  run: async (change, { id, boxId, file, preview, encoding, ...options }) => {
    const sight = await loadSight(change);
    if (!sight.allBoxes && sight.boxes.size === 0) change.require("records.edit");
    const type = found(sight.types.get(id));
    const box = destination(sight, type, boxId);
    const names = type.fields.flatMap(({ name, unit }) => (unit ? [name, `${name} (${unit})`] : name));
    const table = await readTable(Buffer.from(await file.arrayBuffer()), names, encoding);
    const conversion = convert(table, type, options, await linkNamesFor(sight, type));
    await checkDependencies(sight, conversion);

    const { items, fields, ...findings } = conversion;
    const report = {
      ...findings,
      imported: 0,
      rows: items.length,
      encoding: table.encoding,
      warnings: table.warnings,
    };
    const closed = fields.find(({ level }) => level !== "edit");
    if (preview) {
      change.nothingChanged();
      if (!closed) return report;
      const error = {
        row: table.headerRow,
        column: closed.name,
        message: "You may not change this field. Leave its column out.",
      };
      return { ...report, errors: [error, ...report.errors], errorCount: report.errorCount + 1 };
    }
    if (closed) throw notAllowed(`the field ${closed.name}`);
    if (report.errorCount + report.questions.length > 0) throw refusal(conversion);
    await insertItems(change.db, id, boxId, items);
    const after = { items: items.length, box: box.name, file: cleanFileName(file.name) };
    change.record({
      action: "item.imported",
      subject: { id, name: type.name },
      after,
      topics: [moveTopic(id)],
    });
    return { ...report, imported: items.length };
  },
});
