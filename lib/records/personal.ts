import type { Access } from "@/lib/access/require-role";
import { once, type Lists } from "@/lib/operation/download";
import { loadSight } from "./sight";

/** The boxes shared with them or their groups, as under "Shared with me". Items are the project's. */
export const personalRecordsData = (access: Access): Lists => ({
  shares: once(access, async (fresh) => {
    const { db, memberId, viewpoints } = fresh;
    if (!memberId) return [];
    const { boxes } = await loadSight(fresh);
    const rows = await db.share.findMany({
      where: { OR: [{ memberId }, { groupId: { in: viewpoints.flatMap(({ groupIds }) => groupIds) } }] },
      orderBy: { id: "asc" },
    });
    return rows.flatMap(({ id, boxId, groupId, level, sharerName, sharedAt }) => {
      const box = boxes.get(boxId);
      return box ? { id, box: { id: boxId, name: box.name }, groupId, level, sharerName, sharedAt } : [];
    });
  }),
});
