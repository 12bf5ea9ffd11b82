import { z } from "zod";
import { grantsOf, groupsOf, rolesIn } from "@/lib/access/evaluator";
import { loadGraph } from "@/lib/access/graph";
import { levelOf, LEVELS, type Level } from "@/lib/access/parts";
import { found } from "@/lib/common/errors";
import { byId } from "@/lib/common/inputs";
import { pathOutput, presentPath } from "@/lib/members/why";
import { query } from "@/lib/operation/project";
import { partOf } from "./model";
import { readShares } from "./sharing/operations";
import { loadSight } from "./sight";
import { readTypes } from "./types/present";
import { bestLevel, reachesAllBoxes } from "./visibility";

const right = z.object({
  id: z.string(),
  name: z.string(),
  level: z.enum(LEVELS),
  paths: z.array(pathOutput),
});

const explanation = z.object({
  allBoxes: z.boolean().describe("If not, the member sees only boxes that are shared with them."),
  types: z.array(right.extend({ fields: z.array(right) })),
  shares: z.array(
    z.object({ boxId: z.string(), name: z.string(), level: z.enum(["view", "edit"]), text: z.string() }),
  ),
});
export type RecordRights = z.output<typeof explanation>;

export const explainRecordRights = query({
  api: {
    route: "GET /projects/{projectId}/members/{id}/record-rights",
    summary: "A member's level on each type and field that I know of, and why",
    output: explanation,
  },
  role: "members.view",
  input: byId,
  run: async (access, { id }) => {
    const graph = await loadGraph(access.db);
    const member = found(graph.members.get(id));
    const grants = grantsOf(graph, member);
    function explain(
      { id: ownId, name }: { id: string; name: string },
      part: string,
    ): z.output<typeof right> {
      const level: Level = bestLevel(rolesIn(grants), part);
      return {
        id: ownId,
        name,
        level,
        paths:
          level === "hidden"
            ? []
            : grants.filter(({ role }) => levelOf(role, part) === level).map(presentPath),
      };
    }

    const groupIds = groupsOf(graph, member).map((group) => group.id);
    const shares = access.can("records.share")
      ? await readShares(access.db, { OR: [{ memberId: id }, { groupId: { in: groupIds } }] })
      : [];
    const { boxes } = await loadSight(access);
    return {
      allBoxes: reachesAllBoxes(rolesIn(grants)),
      types: (await readTypes(access)).map((type) => ({
        ...explain(type, type.id),
        fields: type.fields.map((field) => explain(field, partOf(field))),
      })),
      shares: shares.flatMap(({ boxId, level, sharerName, groupId, name }) => {
        const box = boxes.get(boxId);
        return box
          ? {
              boxId,
              name: box.name,
              level,
              text: `Shared by ${sharerName}${groupId ? `, through ${name}` : ""}`,
            }
          : [];
      }),
    };
  },
});
