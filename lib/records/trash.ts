import { z } from "zod";
import { indexById } from "@/lib/common/collections";
import { AppError, found } from "@/lib/common/errors";
import { byId } from "@/lib/common/inputs";
import { pageInput, pageOf, paginate } from "@/lib/common/paging";
import { lineage } from "@/lib/common/tree";
import { sql, type Sql } from "@/lib/db/sql";
import { operation, query } from "@/lib/operation/project";
import { boxOutput } from "./boxes/schemas";
import { assertMayManage } from "./items/changes";
import { readItem } from "./items/read";
import { itemOutput } from "./items/schemas";
import { loadLibrary, loadSight, type Sight } from "./sight";
import { BOXES } from "./topics";

const trashOutput = z.object({
  id: z.string(),
  kind: z.enum(["box", "item"]),
  name: z.string(),
  from: z.string().nullable(),
  deletedAt: z.iso.datetime(),
});
export type TrashEntry = z.output<typeof trashOutput>;

function deletedItems(
  sight: Sight,
  which: Sql,
): Promise<{ id: string; title: string; typeId: string; boxId: string; deletedAt: Date }[]> {
  const typeIds = [...sight.types.values()].filter(({ level }) => level === "edit").map(({ id }) => id);
  return sight.db.$queryRaw(sql`
    SELECT i."id", i."title", i."typeId", i."boxId", i."deletedAt" FROM "Item" i
    WHERE i."deletedAt" IS NOT NULL AND i."typeId" = ANY (${typeIds}::uuid[]) AND ${sight.inReach("i")} AND ${which}`);
}

export const listTrash = query({
  api: {
    route: "GET /projects/{projectId}/trash",
    summary: "Deleted boxes and items that can be restored, newest first",
    output: pageOf(trashOutput),
  },
  role: "records.edit",
  input: pageInput,
  run: async (access, page) => {
    const sight = await loadSight(access);
    const nameOf = (id: string | null): string | null => sight.boxes.get(id ?? "")?.name ?? null;
    // What lies inside a deleted box shows up here once that box is back.
    const boxes = (await access.db.box.findMany({ where: { deletedAt: { not: null } } })).filter(
      ({ parentId }) => !parentId || sight.boxes.has(parentId),
    );
    const entries: TrashEntry[] = [
      ...boxes.map(({ id, name, parentId, deletedAt }) => ({
        id,
        kind: "box" as const,
        name,
        from: nameOf(parentId),
        deletedAt: deletedAt?.toISOString() ?? "",
      })),
      ...(await deletedItems(sight, sql`true`)).map(({ id, title, boxId, deletedAt }) => ({
        id,
        kind: "item" as const,
        name: title,
        from: nameOf(boxId),
        deletedAt: deletedAt.toISOString(),
      })),
    ];
    return paginate(entries, page, ({ deletedAt, id }) => [-Date.parse(deletedAt), id]);
  },
});

export const restoreItem = operation({
  api: {
    route: "POST /projects/{projectId}/items/{id}/restore",
    summary: "Take an item out of the trash",
    output: itemOutput,
  },
  role: "records.edit",
  input: byId,
  run: async (change, { id }) => {
    const sight = await loadSight(change);
    const { title, typeId, boxId } = found((await deletedItems(sight, sql`i."id" = ${id}::uuid`))[0]);
    assertMayManage(found(sight.types.get(typeId)), sight.boxes.get(boxId));
    await change.db.item.updateMany({ where: { id }, data: { deletedAt: null } });
    change.record({
      action: "item.restored",
      subject: { id, name: title },
      before: { deleted: true },
      after: { deleted: false },
      topics: [typeId],
    });
    return readItem(sight, id);
  },
});

export const restoreBox = operation({
  api: {
    route: "POST /projects/{projectId}/boxes/{id}/restore",
    summary: "Take a box out of the trash, with its contents and shares",
    output: boxOutput,
  },
  role: "records.edit",
  input: byId,
  run: async (change, { id }) => {
    const [box, ...above] = lineage(indexById((await loadLibrary(change.db, [])).boxes), id);
    const { name } = found(box?.deletedAt ? box : null);
    const outer = above.findLast(({ deletedAt }) => deletedAt);
    if (outer)
      throw new AppError(
        "conflict",
        `This box is inside ${outer.name}, which is deleted too. Restore that first.`,
      );
    await change.db.box.update({ where: change.key(id), data: { deletedAt: null } });
    change.record({
      action: "box.restored",
      subject: { id, name },
      before: { deleted: true },
      after: { deleted: false },
      topics: [BOXES],
    });
    return found((await loadSight(change)).boxes.get(id));
  },
});
