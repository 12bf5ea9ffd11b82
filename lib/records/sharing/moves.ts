import { z } from "zod";
import { grantsOf, groupsOf, rolesIn } from "@/lib/access/evaluator";
import { loadGraph } from "@/lib/access/graph";
import { highest, LEVELS, type Level } from "@/lib/access/parts";
import { byName, sortBy } from "@/lib/common/collections";
import { referenced } from "@/lib/common/errors";
import { clearable, id } from "@/lib/common/inputs";
import { lineage } from "@/lib/common/tree";
import { query } from "@/lib/operation/project";
import { loadLibrary, loadSight } from "../sight";
import { isFor, reachesAllBoxes } from "../visibility";

const level = z.enum(LEVELS);

export const previewMove = query({
  api: {
    route: "GET /projects/{projectId}/move-preview",
    summary: "Whose access would change if something moved from one box to another",
    output: z.object({ changes: z.array(z.object({ name: z.string(), before: level, after: level })) }),
  },
  role: "records.edit",
  input: z.object({
    from: clearable(id).describe("The box that it is in. None for the top."),
    to: clearable(id),
    boxId: clearable(id).describe("If it is a box: its own shares go with it."),
  }),
  run: async (access, places) => {
    const { boxes } = await loadSight(access);
    for (const [name, boxId] of Object.entries(places)) if (boxId) referenced(boxes.get(boxId), name, "box");
    const [graph, { shares }] = [await loadGraph(access.db), await loadLibrary(access.db, "everyone")];
    const changes = sortBy([...graph.members.values()], byName).flatMap((member) => {
      if (reachesAllBoxes(rolesIn(grantsOf(graph, member)))) return [];
      const groupIds = groupsOf(graph, member).map((group) => group.id);
      const theirs = shares.filter((share) => isFor({ memberId: member.id, groupIds }, share));
      const levelIn = (place: string | null | undefined): Level => {
        const covering = [places.boxId, ...lineage(boxes, place ?? null).map((box) => box.id)];
        return highest(theirs.filter(({ boxId }) => covering.includes(boxId)).map((share) => share.level));
      };
      const [before, after] = [levelIn(places.from), levelIn(places.to)];
      return before === after
        ? []
        : { name: access.can("members.view") ? member.name : "Someone", before, after };
    });
    return { changes };
  },
});
