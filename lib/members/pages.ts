import { mayGrant } from "@/lib/access/ceiling";
import { rightsOf } from "@/lib/access/evaluator";
import { loadGraph, namesIn } from "@/lib/access/graph";
import { byName, sortBy } from "@/lib/common/collections";
import { nothing } from "@/lib/common/inputs";
import { readJoinLinks } from "@/lib/invitations/join-links";
import { readInvitations } from "@/lib/invitations/present";
import { query } from "@/lib/operation/project";
import { presentRoles } from "@/lib/roles/present";
import { presentMember } from "./present";

export const membersPage = query({
  role: "members.view",
  input: nothing,
  run: async (access) => {
    const graph = await loadGraph(access.db);
    return {
      roles: presentRoles(access, graph),
      members: sortBy([...graph.members.values()], byName).map((member) => ({
        ...presentMember(member),
        groupNames: namesIn(graph.groups, member.groupIds),
        manageable: access.can("members.manage") && mayGrant(access.ceiling, rightsOf(graph, member)),
      })),
      joinLinks: access.can("members.invite")
        ? await readJoinLinks(access.db, { orderBy: { id: "desc" } })
        : null,
      invitations: access.can("members.invite")
        ? await readInvitations(access.db, { orderBy: { id: "desc" } })
        : null,
    };
  },
});
