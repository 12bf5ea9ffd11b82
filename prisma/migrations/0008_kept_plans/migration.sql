-- These queries take longer to plan than to run. PL/pgSQL keeps a plan for the life of a
-- connection, as a prepared statement would, and unlike one it works through PgBouncer. They run with
-- the caller's rights, so row-level security holds inside them.

-- The session or token with this secret, and whose it is. Nothing, if it has expired or they are suspended.
CREATE FUNCTION holder_of(kind text, hash text) RETURNS json LANGUAGE plpgsql STABLE
SET plan_cache_mode = force_generic_plan AS $$
BEGIN
  RETURN (
    SELECT json_build_object('id', u."id", 'username', u."username", 'name', u."name", 'siteAdmin', u."siteAdmin", 'credential', c)
    FROM (
      SELECT "id", "userId", "lastUsedAt", "expiresAt", "name", "onlyProjectId", "onlyPermissions"
      FROM "ApiToken" WHERE kind = 'token' AND "secretHash" = hash
      UNION ALL
      SELECT "id", "userId", "lastUsedAt", "expiresAt", NULL, NULL, NULL
      FROM "Session" WHERE kind = 'session' AND "secretHash" = hash
    ) c JOIN "User" u ON u."id" = c."userId"
    WHERE u."suspendedAt" IS NULL AND COALESCE(c."expiresAt" > statement_timestamp(), true)
  );
END $$;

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

-- All roles, groups and members of the project in scope, as of one moment. Who holds what is gathered
-- in one pass over each table, so that a plan made for a small project also suits a large one.
CREATE FUNCTION rights_graph() RETURNS json LANGUAGE plpgsql STABLE AS $$
BEGIN
  RETURN json_build_object(
    'roles', ARRAY(
      SELECT r FROM (SELECT "id", "name", "description", "permissions", "overrides", "version" FROM "Role") r
    ),
    'groups', ARRAY(
      SELECT g FROM (
        SELECT "id", "name", "notes", "email", "parentId", "version", permissions_lent_to("id") AS "lent" FROM "Group"
      ) g
    ),
    'members', ARRAY(
      SELECT m FROM (
        SELECT "Member"."id", "userId", "username", "name", "suspendedAt" IS NOT NULL AS "suspended", "version"
        FROM "Member" JOIN "User" ON "User"."id" = "userId" WHERE "projectId" = current_project()
      ) m
    ),
    'rolesOfGroup', (SELECT json_object_agg(holder, held) FROM (
      SELECT "groupId", array_agg("roleId" ORDER BY "roleId") FROM "GroupRole" GROUP BY 1) t (holder, held)),
    'rolesOfMember', (SELECT json_object_agg(holder, held) FROM (
      SELECT "memberId", array_agg("roleId" ORDER BY "roleId") FROM "MemberRole" GROUP BY 1) t (holder, held)),
    'groupsOfMember', (SELECT json_object_agg(holder, held) FROM (
      SELECT "memberId", array_agg("groupId" ORDER BY "groupId") FROM "GroupMember" GROUP BY 1) t (holder, held))
  );
END $$;

-- The unanswered invitations and unrevoked join links of the project in scope, newest first.
CREATE FUNCTION open_offers() RETURNS json LANGUAGE plpgsql STABLE AS $$
BEGIN
  RETURN to_json(ARRAY(
    SELECT json_build_object('id', o."id", 'expiresAt', o."expiresAt", 'own', o."own",
      'role', (SELECT r FROM (SELECT "id", "name", "permissions", "overrides" FROM "Role" WHERE "id" = o."roleId") r),
      'inviter', (SELECT u FROM (SELECT "id", "username", "name", "suspendedAt" FROM "User" WHERE "id" = o."inviterId") u))
    FROM (
      SELECT "id", "expiresAt", "roleId", "inviterId",
        json_build_object('invitee', COALESCE("email", (SELECT "username" FROM "User" WHERE "id" = "inviteeId"))) AS "own"
      FROM "Invitation" WHERE "state" = 'open'
      UNION ALL
      SELECT "id", "expiresAt", "roleId", "inviterId", json_build_object('label', "label", 'uses', "uses", 'maxUses', "maxUses")
      FROM "JoinLink" WHERE "revokedAt" IS NULL
    ) o
    ORDER BY o."id" DESC
  ));
END $$;
