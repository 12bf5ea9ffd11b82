import type { Access } from "@/lib/access/require-role";
import { entryOutput, presentEntry, type Entry } from "@/lib/audit/present";
import { id as idInput } from "@/lib/common/inputs";
import { pageInput, pageOf, paginateById, type Page, type PageInput } from "@/lib/common/paging";
import { query } from "@/lib/operation/project";
import { loadSight, type Sight } from "../sight";
import { itemTopics } from "../topics";
import { readItem } from "./read";

/** A change that touched only hidden fields is not there at all. To someone who may not see the members, others are "Someone". */
export function readHistory(
  { db, can, person, project, preview }: Access,
  sight: Sight,
  id: string,
  page: PageInput,
): Promise<Page<Entry>> {
  const topics = itemTopics(sight);
  const reader = { can: () => true, topics: new Set(topics), timeZone: project.timeZone };
  return paginateById(page, "desc", async (window) => {
    const rows = await db.auditEntry.findMany({
      ...window,
      where: { ...window.where, subjectId: id, topics: { hasSome: topics } },
    });
    const named = (authorId: string | null): boolean =>
      can("members.view") || (authorId === person.id && !preview);
    return rows.map((row) =>
      presentEntry(
        named(row.authorId) ? row : { ...row, authorId: null, authorName: "Someone", via: null },
        reader,
      ),
    );
  });
}

export const getItemHistory = query({
  api: {
    route: "GET /projects/{projectId}/items/{id}/history",
    summary: "An item's changes that I may see, newest first",
    output: pageOf(entryOutput),
  },
  role: "guest",
  input: pageInput.extend({ id: idInput }),
  run: async (access, { id, ...page }) => {
    const sight = await loadSight(access);
    await readItem(sight, id);
    return readHistory(access, sight, id, page);
  },
});
