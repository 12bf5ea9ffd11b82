import { indexById } from "@/lib/common/collections";
import type { ProjectDb } from "@/lib/db/handles";
import { type GroupNode, type Holder, type RoleNode, type Structure } from "./evaluator";

export interface GraphRole extends RoleNode {
  description: string;
  version: number;
}

export interface GraphGroup extends GroupNode {
  notes: string | null;
  email: string | null;
  version: number;
}

export interface GraphMember extends Holder {
  id: string;
  userId: string;
  username: string;
  name: string;
  suspended: boolean;
  version: number;
}

/** Everything that decides rights in one project. */
export interface Graph extends Structure {
  roles: ReadonlyMap<string, GraphRole>;
  groups: ReadonlyMap<string, GraphGroup>;
  members: ReadonlyMap<string, GraphMember>;
  /** The parts that some role overrides. */
  parts: readonly string[];
}

interface Row {
  roles: GraphRole[] | null;
  groups: GraphGroup[] | null;
  members: GraphMember[] | null;
}

/** One statement, so that the parts agree with each other even outside the project's lock. */
export async function loadGraph(db: ProjectDb): Promise<Graph> {
  const [row] = await db.$queryRaw<Row[]>`
    SELECT
      (SELECT json_agg(r) FROM (SELECT "id", "name", "description", "permissions", "overrides", "version" FROM "Role") r) AS "roles",
      (SELECT json_agg(g) FROM (
        SELECT "id", "name", "notes", "email", "parentId", "version", permissions_lent_to("id") AS "lent",
          ARRAY(SELECT "roleId" FROM "GroupRole" WHERE "groupId" = "Group"."id") AS "roleIds"
        FROM "Group"
      ) g) AS "groups",
      (SELECT json_agg(m) FROM (
        SELECT "Member"."id", "userId", "username", "name", "suspendedAt" IS NOT NULL AS "suspended", "version",
          ARRAY(SELECT "roleId" FROM "MemberRole" WHERE "memberId" = "Member"."id") AS "roleIds",
          ARRAY(SELECT "groupId" FROM "GroupMember" WHERE "memberId" = "Member"."id") AS "groupIds"
        FROM "Member" JOIN "User" ON "User"."id" = "userId" WHERE "projectId" = current_project()
      ) m) AS "members"`;
  return {
    roles: indexById(row?.roles ?? []),
    groups: indexById(row?.groups ?? []),
    members: indexById(row?.members ?? []),
    parts: [...new Set(row?.roles?.flatMap(({ overrides }) => Object.keys(overrides as object)))],
  };
}

/** The names of the given roles, groups or members, in a steady order: for pages and audit entries. */
export function namesIn(nodes: ReadonlyMap<string, { name: string }>, ids: readonly string[]): string[] {
  return ids.flatMap((id) => nodes.get(id)?.name ?? []).sort();
}
