-- These two queries take longer to plan than to run. PL/pgSQL keeps a plan for the life of a
-- connection, as a prepared statement would, and unlike one it works through PgBouncer. They run with
-- the caller's rights, so row-level security holds inside them.

-- Where a person stands in the project in scope: only the roles and groups that bear on them.
CREATE FUNCTION standing_of(person uuid) RETURNS json LANGUAGE plpgsql STABLE
SET plan_cache_mode = force_generic_plan AS $$
BEGIN
  RETURN (
    WITH RECURSIVE me AS (
      SELECT "id" FROM "Member" WHERE "projectId" = current_project() AND "userId" = person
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
    SELECT json_build_object(
      'memberId', (SELECT "id" FROM me),
      'roleIds', ARRAY(TABLE own_roles),
      'groupIds', ARRAY(TABLE own_groups),
      'groups', ARRAY(
        SELECT json_build_object('id', "id", 'name', "name", 'parentId', "parentId",
          'roleIds', ARRAY(SELECT "roleId" FROM group_roles WHERE "groupId" = reached."id"))
        FROM reached
      ),
      'roles', ARRAY(
        SELECT json_build_object('id', "id", 'name', "name", 'permissions', "permissions", 'overrides', "overrides")
        FROM "Role" WHERE "id" = ANY (ARRAY(TABLE own_roles UNION ALL SELECT "roleId" FROM group_roles))
      ),
      'parts', ARRAY(SELECT DISTINCT jsonb_object_keys("overrides") FROM "Role"),
      'visiting', EXISTS (SELECT FROM "AdminVisit" WHERE "userId" = person AND "expiresAt" > now())
    )
  );
END $$;

-- All roles, groups and members of the project in scope, as of one moment.
CREATE FUNCTION rights_graph() RETURNS json LANGUAGE plpgsql STABLE AS $$
BEGIN
  RETURN json_build_object(
    'roles', ARRAY(
      SELECT r FROM (SELECT "id", "name", "description", "permissions", "overrides", "version" FROM "Role") r
    ),
    'groups', ARRAY(
      SELECT g FROM (
        SELECT "id", "name", "notes", "email", "parentId", "version", permissions_lent_to("id") AS "lent",
          ARRAY(SELECT "roleId" FROM "GroupRole" WHERE "groupId" = "Group"."id") AS "roleIds"
        FROM "Group"
      ) g
    ),
    'members', ARRAY(
      SELECT m FROM (
        SELECT "Member"."id", "userId", "username", "name", "suspendedAt" IS NOT NULL AS "suspended", "version",
          ARRAY(SELECT "roleId" FROM "MemberRole" WHERE "memberId" = "Member"."id") AS "roleIds",
          ARRAY(SELECT "groupId" FROM "GroupMember" WHERE "memberId" = "Member"."id") AS "groupIds"
        FROM "Member" JOIN "User" ON "User"."id" = "userId" WHERE "projectId" = current_project()
      ) m
    )
  );
END $$;
