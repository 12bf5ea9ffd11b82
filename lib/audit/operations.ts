import type { Access } from "@/lib/access/require-role";
import { byName, sortBy } from "@/lib/common/collections";
import { CSV_TYPE, csvChunks, type Cell } from "@/lib/common/csv";
import { pageInput, pageOf, paginateById, type Page, type PageInput } from "@/lib/common/paging";
import { wallClock } from "@/lib/common/time";
import { instantAt } from "@/lib/common/zoned";
import { escapeLike } from "@/lib/db/sql";
import { everyPage, type Download } from "@/lib/operation/download";
import { query } from "@/lib/operation/project";
import { entryOutput, presentEntry, type Entry } from "./present";
import { auditFilter, type AuditFilter } from "./schemas";

function readEntries(
  { db, can, project: { timeZone } }: Access,
  { authorId, kind, from, to, ...page }: AuditFilter & PageInput,
): Promise<Page<Entry>> {
  const filter = {
    authorId: authorId ?? undefined,
    action: kind ? { startsWith: escapeLike(`${kind}.`) } : undefined,
    at: {
      gte: from ? instantAt(from, 0, timeZone) : undefined,
      lt: to ? instantAt(to, 24 * 60, timeZone) : undefined,
    },
  };
  return paginateById(page, "desc", async (window) => {
    const rows = await db.auditEntry.findMany({ ...window, where: { ...window.where, ...filter } });
    return rows.map((row) => presentEntry(row, { can, timeZone }));
  });
}

export const listAudit = query({
  api: {
    route: "GET /projects/{projectId}/audit",
    summary: "The audit log, newest first",
    output: pageOf(entryOutput),
  },
  role: "audit.view",
  input: auditFilter.extend(pageInput.shape),
  run: readEntries,
});

export const auditPage = query({
  role: "audit.view",
  input: auditFilter.extend(pageInput.shape),
  run: async (access, input) => {
    // From the log itself, so that people who are gone can still be chosen.
    const authors = await access.db.$queryRaw<{ id: string; name: string }[]>`
      SELECT DISTINCT ON ("authorId") "authorId" AS "id", "authorName" AS "name"
      FROM (SELECT "authorId", "authorName", max("at") AS last FROM "AuditEntry" WHERE "authorId" IS NOT NULL GROUP BY 1, 2) named
      ORDER BY "authorId", last DESC`;
    return {
      entries: await readEntries(access, input),
      authors: sortBy(authors, byName),
      timeZone: access.project.timeZone,
    };
  },
});

function csvRow({ at, author, via, action, sentence, changes }: Entry, timeZone: string): Cell[] {
  const { date, time } = wallClock(at, timeZone);
  const side = (which: "before" | "after"): string =>
    changes.flatMap((change) => (change[which] ? `${change.label}: ${change[which]}` : [])).join("\n");
  return [`${date} ${time}`, at, author.name, via, action, sentence, side("before"), side("after")];
}

export const exportAudit = query({
  api: {
    route: "GET /projects/{projectId}/audit/export",
    summary: "The audit log as CSV",
    download: ["text/csv"],
  },
  role: "audit.view",
  input: auditFilter,
  run: (access, filter): Promise<Download> => {
    const { name, timeZone } = access.project;
    const rows = everyPage(access, async (fresh, cursor) => {
      const page = await readEntries(fresh, { ...filter, cursor, limit: 1000 });
      return { ...page, data: page.data.map((entry) => csvRow(entry, timeZone)) };
    });
    const header = [`Time (${timeZone})`, "Time (UTC)", "Who", "Via", "Action", "What", "Before", "After"];
    return Promise.resolve({
      fileName: `${name} audit.csv`,
      mediaType: CSV_TYPE,
      chunks: csvChunks(header, rows),
    });
  },
});
