import { loadGraph } from "@/lib/access/graph";
import type { Access } from "@/lib/access/require-role";
import { AREA_HOOKS } from "@/lib/area-hooks";
import { readEntries } from "@/lib/audit/operations";
import { nothing } from "@/lib/common/inputs";
import { presentGroup } from "@/lib/groups/operations";
import { readOpenOffers } from "@/lib/invitations/open-offers";
import { presentMember } from "@/lib/members/present";
import { everyPage, jsonMembers, once, type Download, type Lists } from "@/lib/operation/download";
import { query } from "@/lib/operation/project";
import { presentRoles } from "@/lib/roles/present";

const coreLists = (access: Access): Lists => ({
  members: once(access, async ({ db }) => [...(await loadGraph(db)).members.values()].map(presentMember)),
  roles: once(access, async (fresh) => presentRoles(fresh, await loadGraph(fresh.db))),
  groups: once(access, async ({ db }) => {
    const graph = await loadGraph(db);
    return [...graph.groups.values()].map((group) => presentGroup(graph, group));
  }),
  invitations: once(access, async ({ db }) => (await readOpenOffers(db)).invitations),
  joinLinks: once(access, async ({ db }) => (await readOpenOffers(db)).joinLinks),
  audit: () => everyPage(access, (fresh, cursor) => readEntries(fresh, { limit: 1000, cursor })),
});

async function* jsonChunks(head: object, lists: Lists[]): AsyncGenerator<Uint8Array> {
  yield Buffer.from("{");
  yield* jsonMembers(head, lists);
  yield Buffer.from("}\n");
}

export const downloadProject = query({
  api: {
    route: "GET /projects/{projectId}/download",
    summary: "All of a project's data, as one JSON file",
    download: ["application/json"],
  },
  role: "owner",
  input: nothing,
  run: (access): Promise<Download> => {
    const { id, name, timeZone, areas } = access.project;
    const head = { format: 1, downloadedAt: new Date(), project: { id, name, timeZone, areas } };
    return Promise.resolve({
      fileName: `${name}.json`,
      mediaType: "application/json",
      chunks: jsonChunks(head, [coreLists(access), ...AREA_HOOKS.map((hooks) => hooks.download(access))]),
    });
  },
});
