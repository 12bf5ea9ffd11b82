import { z } from "zod";
import { lacking, permissionsOf } from "@/lib/access/evaluator";
import type { Graph } from "@/lib/access/graph";
import type { Permission } from "@/lib/access/permissions";
import { permissionName } from "@/lib/accounts/schemas";
import { byName, sortBy } from "@/lib/common/collections";

/** What a change to a role would do, worked out on a copy of the graph. */

export const effectOutput = z.object({
  memberId: z.string(),
  name: z.string(),
  gains: z.array(permissionName),
  loses: z.array(permissionName),
});
export type Effect = z.output<typeof effectOutput>;

const mapValues = <T>(map: ReadonlyMap<string, T>, change: (value: T) => T): Map<string, T> =>
  new Map([...map].map(([id, value]) => [id, change(value)]));

export function withPermissions(graph: Graph, roleId: string, permissions: Permission[]): Graph {
  return {
    ...graph,
    roles: mapValues(graph.roles, (role) => (role.id === roleId ? { ...role, permissions } : role)),
  };
}

export function withRoleReplaced(graph: Graph, roleId: string, replacement: string | null): Graph {
  const swap = <T extends { roleIds: readonly string[] }>(holder: T): T => ({
    ...holder,
    roleIds: holder.roleIds.flatMap((id) => (id === roleId ? (replacement ?? []) : id)),
  });
  return { ...graph, groups: mapValues(graph.groups, swap), members: mapValues(graph.members, swap) };
}

export function effectsOf(before: Graph, after: Graph): Effect[] {
  return sortBy([...before.members.values()], byName).flatMap((member) => {
    const had = permissionsOf(before, member);
    const has = permissionsOf(after, after.members.get(member.id) ?? member);
    const [gains, loses] = [lacking(has, had), lacking(had, has)];
    return gains.length + loses.length > 0 ? { memberId: member.id, name: member.name, gains, loses } : [];
  });
}
