import { indexById } from "@/lib/common/collections";
import type { ProjectDb } from "@/lib/db/handles";
import { grantsOf, type Grant, type GroupNode, type Holder, type RoleNode } from "./evaluator";

export interface ProjectFacts {
  id: string;
  name: string;
  timeZone: string;
  areas: string[];
  version: number;
  deletedAt: Date | null;
}

/** Where one person stands in the project in scope. */
export interface Standing {
  project: ProjectFacts;
  memberId: string | null;
  grants: Grant[];
  /** The member's groups and all above them. */
  groupIds: string[];
  /** The parts that some role overrides. */
  parts: string[];
  /** They entered as a site admin, and the visit has not run out. */
  visiting: boolean;
}

interface Row extends ProjectFacts, Holder {
  memberId: string | null;
  groups: GroupNode[];
  roles: RoleNode[];
  parts: string[];
  visiting: boolean;
}

/** One query, however many roles and groups there are: it fetches only those that bear on this person. */
export async function loadStanding(
  db: Pick<ProjectDb, "$queryRaw">,
  userId: string,
): Promise<Standing | null> {
  const [row] = await db.$queryRaw<Row[]>`
    WITH RECURSIVE me AS (
      SELECT "id" FROM "Member" WHERE "projectId" = current_project() AND "userId" = ${userId}::uuid
    ), own_roles AS (
      SELECT "roleId" FROM "MemberRole" WHERE "memberId" = (SELECT "id" FROM me)
    ), own_groups AS (
      SELECT "groupId" FROM "GroupMember" WHERE "memberId" = (SELECT "id" FROM me)
    ), reached AS (
      SELECT "id", "name", "parentId" FROM "Group" WHERE "id" = ANY (ARRAY(TABLE own_groups))
      UNION
      SELECT g."id", g."name", g."parentId" FROM "Group" g JOIN reached ON g."id" = reached."parentId"
    ), group_roles AS (
      SELECT "groupId", "roleId" FROM "GroupRole" WHERE "groupId" = ANY (ARRAY(SELECT "id" FROM reached))
    )
    SELECT p."id", p."name", p."timeZone", p."areas", p."version", p."deletedAt",
      (SELECT "id" FROM me) AS "memberId",
      to_json(ARRAY(TABLE own_roles)) AS "roleIds",
      to_json(ARRAY(TABLE own_groups)) AS "groupIds",
      to_json(ARRAY(
        SELECT json_build_object('id', "id", 'name', "name", 'parentId', "parentId",
          'roleIds', ARRAY(SELECT "roleId" FROM group_roles WHERE "groupId" = reached."id"))
        FROM reached
      )) AS "groups",
      to_json(ARRAY(
        SELECT json_build_object('id', "id", 'name', "name", 'permissions', "permissions", 'overrides', "overrides")
        FROM "Role" WHERE "id" = ANY (ARRAY(TABLE own_roles UNION ALL SELECT "roleId" FROM group_roles))
      )) AS "roles",
      to_json(ARRAY(SELECT DISTINCT jsonb_object_keys("overrides") FROM "Role")) AS "parts",
      EXISTS (SELECT FROM "AdminVisit" WHERE "userId" = ${userId}::uuid AND "expiresAt" > now()) AS "visiting"
    FROM "Project" p WHERE p."id" = current_project()`;
  if (!row) return null;
  const { memberId, roleIds, groupIds, groups, roles, parts, visiting, ...project } = row;
  const grants = grantsOf({ roles: indexById(roles), groups: indexById(groups) }, { roleIds, groupIds });
  return { project, memberId, grants, groupIds: groups.map(({ id }) => id), parts, visiting };
}
