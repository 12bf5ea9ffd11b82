ALTER TABLE "Role" ADD "overrides" jsonb NOT NULL DEFAULT '{}';

ALTER TABLE "AuditEntry" ADD "topics" text[] NOT NULL DEFAULT '{}';

CREATE TABLE "RecordType" (
  "projectId" uuid NOT NULL REFERENCES "Project" ON DELETE CASCADE,
  "id" uuid NOT NULL,
  "name" text NOT NULL,
  "version" integer NOT NULL DEFAULT 1,
  PRIMARY KEY ("projectId", "id")
);

CREATE TABLE "Field" (
  "projectId" uuid NOT NULL,
  "id" uuid NOT NULL,
  "typeId" uuid NOT NULL,
  "slot" integer NOT NULL CHECK ("slot" > 0),
  "position" integer NOT NULL,
  "name" text NOT NULL,
  "kind" text NOT NULL,
  "required" boolean NOT NULL DEFAULT false,
  "unit" text,
  "choices" text[] NOT NULL,
  "linkTypeId" uuid,
  "dependsOnId" uuid,
  "matchFieldId" uuid,
  "version" integer NOT NULL DEFAULT 1,
  PRIMARY KEY ("projectId", "id"),
  UNIQUE ("projectId", "typeId", "slot"),
  FOREIGN KEY ("projectId", "typeId") REFERENCES "RecordType" ON DELETE CASCADE,
  FOREIGN KEY ("projectId", "linkTypeId") REFERENCES "RecordType" DEFERRABLE INITIALLY DEFERRED,
  FOREIGN KEY ("projectId", "dependsOnId") REFERENCES "Field" ON DELETE SET NULL ("dependsOnId"),
  FOREIGN KEY ("projectId", "matchFieldId") REFERENCES "Field" ON DELETE SET NULL ("matchFieldId"),
  CHECK (("kind" = 'link') = ("linkTypeId" IS NOT NULL))
);

CREATE TABLE "Box" (
  "projectId" uuid NOT NULL REFERENCES "Project" ON DELETE CASCADE,
  "id" uuid NOT NULL,
  "name" text NOT NULL,
  "parentId" uuid,
  "deletedAt" timestamptz(3),
  "version" integer NOT NULL DEFAULT 1,
  PRIMARY KEY ("projectId", "id"),
  FOREIGN KEY ("projectId", "parentId") REFERENCES "Box"
);
CREATE INDEX ON "Box" ("projectId", "parentId");

CREATE TABLE "Item" (
  "projectId" uuid NOT NULL,
  "id" uuid NOT NULL,
  "typeId" uuid NOT NULL,
  "boxId" uuid NOT NULL,
  "deletedAt" timestamptz(3),
  "createdAt" timestamptz(3) NOT NULL DEFAULT now(),
  "titleKey" text COLLATE "C" NOT NULL,
  "keys" text COLLATE "C" NOT NULL,
  "title" text NOT NULL,
  "cells" text[] NOT NULL,
  "edits" integer[] NOT NULL DEFAULT '{}',
  PRIMARY KEY ("projectId", "id"),
  FOREIGN KEY ("projectId", "typeId") REFERENCES "RecordType" ON DELETE CASCADE,
  FOREIGN KEY ("projectId", "boxId") REFERENCES "Box" ON DELETE CASCADE
);
-- These lead with the box or the type, not the project. Otherwise, while statistics lag behind a large
-- import, PostgreSQL could take one of them for the primary key and scan a whole project for each id.
CREATE INDEX ON "Item" ("boxId", "typeId", "titleKey", "id");
CREATE INDEX ON "Item" ("typeId", "titleKey", "id");
CREATE INDEX ON "Item" ("projectId", "deletedAt") WHERE "deletedAt" IS NOT NULL;

CREATE TABLE "ItemLink" (
  "projectId" uuid NOT NULL,
  "itemId" uuid NOT NULL,
  "fieldId" uuid NOT NULL,
  "targetId" uuid NOT NULL,
  PRIMARY KEY ("projectId", "itemId", "fieldId"),
  FOREIGN KEY ("projectId", "itemId") REFERENCES "Item" ON DELETE CASCADE,
  FOREIGN KEY ("projectId", "fieldId") REFERENCES "Field" ON DELETE CASCADE,
  FOREIGN KEY ("projectId", "targetId") REFERENCES "Item" ON DELETE CASCADE
);
CREATE INDEX ON "ItemLink" ("targetId", "fieldId");

CREATE TYPE "ShareLevel" AS ENUM ('view', 'edit');

CREATE TABLE "Share" (
  "projectId" uuid NOT NULL,
  "id" uuid NOT NULL,
  "boxId" uuid NOT NULL,
  "memberId" uuid,
  "groupId" uuid,
  "level" "ShareLevel" NOT NULL,
  "sharerName" text NOT NULL,
  "sharedAt" timestamptz(3) NOT NULL DEFAULT now(),
  PRIMARY KEY ("projectId", "id"),
  UNIQUE ("projectId", "memberId", "boxId"),
  UNIQUE ("projectId", "groupId", "boxId"),
  FOREIGN KEY ("projectId", "boxId") REFERENCES "Box" ON DELETE CASCADE,
  FOREIGN KEY ("projectId", "memberId") REFERENCES "Member" ON DELETE CASCADE,
  FOREIGN KEY ("projectId", "groupId") REFERENCES "Group" ON DELETE CASCADE,
  CHECK (("memberId" IS NULL) <> ("groupId" IS NULL))
);

CALL isolate_by_project('RecordType', 'Field', 'Box', 'Item', 'ItemLink', 'Share');

-- Putting someone into a group hands them its shares. So for the ceiling rule, a group counts as
-- holding the permissions that its shares stand in for.
CREATE FUNCTION permissions_lent_to(group_id uuid) RETURNS text[] LANGUAGE sql STABLE
  RETURN ARRAY(
    SELECT DISTINCT lent FROM "Share", unnest(ARRAY['records.view', 'records.' || "level"::text]) lent
    WHERE "groupId" = group_id
  );

-- In a person's scope: those of their projects in which anything is shared.
CREATE FUNCTION my_projects_with_shares() RETURNS SETOF uuid LANGUAGE plpgsql AS $$
DECLARE
  project uuid;
BEGIN
  FOR project IN SELECT "projectId" FROM "Member" WHERE "userId" = current_person() LOOP
    PERFORM set_config('greenroom.project', project::text, true);
    IF EXISTS (SELECT FROM "Share") THEN RETURN NEXT project; END IF;
  END LOOP;
  PERFORM set_config('greenroom.project', '', true);
END $$;
