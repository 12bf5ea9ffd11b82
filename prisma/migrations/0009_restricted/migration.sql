ALTER TABLE "RecordType" ADD "restricted" boolean NOT NULL DEFAULT false;
ALTER TABLE "Field" ADD "restricted" boolean NOT NULL DEFAULT false;
CREATE INDEX ON "Field" ("projectId") WHERE "restricted" OR "linkTypeId" IS NOT NULL;

-- History seen through a share starts when the share reached its reader, which these can make later.
ALTER TABLE "Box" ADD "movedAt" timestamptz(3);
ALTER TABLE "Group" ADD "movedAt" timestamptz(3);
ALTER TABLE "GroupMember" ADD "addedAt" timestamptz(3) NOT NULL DEFAULT now();

-- The types and fields of the project in scope on which permissions alone do not settle the rights.
CREATE FUNCTION record_parts() RETURNS json LANGUAGE plpgsql STABLE
SET plan_cache_mode = force_generic_plan AS $$
BEGIN
  RETURN json_build_object(
    'overridden', ARRAY(SELECT DISTINCT jsonb_object_keys("overrides") FROM "Role"),
    'restricted', ARRAY(
      SELECT "id"::text FROM "RecordType" WHERE "restricted"
      UNION ALL SELECT "typeId" || '/' || "id" FROM "Field" WHERE "restricted"
    ),
    'links', ARRAY(
      SELECT json_build_array("typeId" || '/' || "id", "linkTypeId") FROM "Field" WHERE "linkTypeId" IS NOT NULL
    ),
    'guest', (SELECT "overrides" FROM "Role" WHERE "id" = 'guest')
  );
END $$;

CREATE OR REPLACE FUNCTION standing_of(person uuid) RETURNS json LANGUAGE plpgsql STABLE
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
      'parts', record_parts(),
      'visiting', EXISTS (SELECT FROM "AdminVisit" WHERE "userId" = person AND "expiresAt" > now())
    )
  );
END $$;

CREATE OR REPLACE FUNCTION rights_graph() RETURNS json LANGUAGE plpgsql STABLE AS $$
BEGIN
  RETURN json_build_object(
    'roles', ARRAY(
      SELECT r FROM (SELECT "id", "name", "description", "permissions", "overrides", "version" FROM "Role") r
    ),
    'groups', ARRAY(SELECT g FROM (SELECT "id", "name", "notes", "email", "parentId", "version" FROM "Group") g),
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
      SELECT "memberId", array_agg("groupId" ORDER BY "groupId") FROM "GroupMember" GROUP BY 1) t (holder, held)),
    'bestShareOf', (SELECT json_object_agg(holder, held) FROM (
      SELECT COALESCE("memberId", "groupId"), max("level") FROM "Share" GROUP BY 1) t (holder, held)),
    'parts', record_parts()
  );
END $$;

DROP FUNCTION permissions_lent_to;

-- Restricts what was expressly hidden from a role other than Guest, and names every role on it with the level
-- that it had. It goes project by project, as row-level security demands of the tables' owner too.
DO $$
DECLARE
  project uuid;
BEGIN
  PERFORM set_config('greenroom.site', 'on', true);
  FOR project IN SELECT "id" FROM "Project" LOOP
    PERFORM set_config('greenroom.project', project::text, true);

    WITH roles AS (
      SELECT "id", "overrides",
        CASE WHEN 'records.edit' = ANY ("permissions") THEN 'edit' WHEN 'records.view' = ANY ("permissions") THEN 'view' END AS base,
        ARRAY(SELECT split_part(key, '/', 1) FROM jsonb_each_text("overrides") WHERE value <> 'hidden') AS open_types
      FROM "Role" WHERE "projectId" = project AND "id" <> 'owner'
    ), closed AS (
      SELECT DISTINCT key AS part, split_part(key, '/', 1) AS type
      FROM roles, jsonb_each_text("overrides") WHERE "id" <> 'guest' AND value = 'hidden'
    ), types AS (
      UPDATE "RecordType" SET "restricted" = true WHERE "projectId" = project AND "id"::text IN (SELECT part FROM closed)
    ), fields AS (
      UPDATE "Field" SET "restricted" = true
      WHERE "projectId" = project AND "typeId" || '/' || "id" IN (SELECT part FROM closed)
    ), inherited AS (
      SELECT r."id", part, CASE
        WHEN part <> type THEN NULLIF(COALESCE(r."overrides" ->> type, r.base), 'hidden')
        WHEN r.base IS NOT NULL THEN r.base
        -- A share showed it the titles. That stays where Guest sees them too, or one of its own fields is open.
        WHEN type = ANY (r.open_types || guest.open_types) OR NOT guest."overrides" ? type THEN 'titles'
      END AS level
      FROM closed, roles r, roles guest WHERE guest."id" = 'guest' AND NOT r."overrides" ? part
      -- On a restricted type, "hidden" would also close the fields that are open to the role.
      UNION ALL SELECT "id", part, 'titles' FROM closed, roles WHERE "overrides" ->> part = 'hidden' AND part = ANY (open_types)
    )
    UPDATE "Role" SET "overrides" = "overrides" || named.levels
    FROM (SELECT "id", jsonb_object_agg(part, level) AS levels FROM inherited WHERE level IS NOT NULL GROUP BY 1) named
    WHERE "Role"."projectId" = project AND "Role"."id" = named."id";

    -- The log has names, not ids, so where names repeat these times can be later than the truth, or be missed.
    UPDATE "Box" b SET "movedAt" = (
      SELECT max("at") FROM "AuditEntry" WHERE "projectId" = project AND "subjectId" = b."id"::text
        AND "action" = 'box.updated' AND "before" ->> 'inside' IS DISTINCT FROM "after" ->> 'inside'
    ) WHERE "projectId" = project;
    UPDATE "Group" g SET "movedAt" = (
      SELECT max("at") FROM "AuditEntry" WHERE "projectId" = project AND "subjectId" = g."id"::text
        AND "action" = 'group.updated' AND "before" ->> 'under' IS DISTINCT FROM "after" ->> 'under'
    ) WHERE "projectId" = project;
    UPDATE "GroupMember" gm SET "addedAt" = GREATEST(m."joinedAt", (
      SELECT max("at") FROM "AuditEntry" WHERE "projectId" = project AND "subjectId" = gm."groupId"::text
        AND "action" = 'group.updated' AND NOT ("before" -> 'members')::jsonb ? u."name"
    ))
    FROM "Member" m JOIN "User" u ON u."id" = m."userId"
    WHERE gm."projectId" = project AND m."projectId" = project AND m."id" = gm."memberId";
  END LOOP;
  PERFORM set_config('greenroom.project', '', true), set_config('greenroom.site', '', true);
END $$;
