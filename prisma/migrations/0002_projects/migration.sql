-- A transaction's scope. Each setting is local to the transaction, and at most one of them is set.
-- A setting that was once set reads as '' afterwards, hence NULLIF.

CREATE FUNCTION current_project() RETURNS uuid LANGUAGE sql STABLE PARALLEL SAFE
  RETURN NULLIF(current_setting('greenroom.project', true), '')::uuid;

CREATE FUNCTION current_person() RETURNS uuid LANGUAGE sql STABLE PARALLEL SAFE
  RETURN NULLIF(current_setting('greenroom.person', true), '')::uuid;

CREATE FUNCTION in_site_scope() RETURNS boolean LANGUAGE sql STABLE PARALLEL SAFE
  RETURN COALESCE(current_setting('greenroom.site', true) = 'on', false);

-- Every project-owned table goes through this.
CREATE PROCEDURE isolate_by_project(VARIADIC tables text[]) LANGUAGE plpgsql AS $$
DECLARE
  name text;
BEGIN
  FOREACH name IN ARRAY tables LOOP
    EXECUTE format('ALTER TABLE %I ALTER "projectId" SET DEFAULT current_project()', name);
    EXECUTE format('ALTER TABLE %I ENABLE ROW LEVEL SECURITY, FORCE ROW LEVEL SECURITY', name);
    EXECUTE format('CREATE POLICY this_project ON %I USING ("projectId" = current_project())', name);
  END LOOP;
END $$;

CREATE TABLE "Project" (
  "id" uuid PRIMARY KEY,
  "name" text NOT NULL,
  "timeZone" text NOT NULL,
  "areas" text[] NOT NULL,
  "version" integer NOT NULL DEFAULT 1,
  "createdAt" timestamptz(3) NOT NULL DEFAULT now(),
  "deletedAt" timestamptz(3)
);
ALTER TABLE "Project" ENABLE ROW LEVEL SECURITY, FORCE ROW LEVEL SECURITY;
CREATE POLICY this_project ON "Project" USING ("id" = current_project());

ALTER TABLE "ApiToken" ADD FOREIGN KEY ("onlyProjectId") REFERENCES "Project" ON DELETE CASCADE;

CREATE TABLE "Role" (
  "projectId" uuid NOT NULL REFERENCES "Project" ON DELETE CASCADE,
  "id" text NOT NULL,
  "name" text NOT NULL,
  "description" text NOT NULL DEFAULT '',
  "permissions" text[] NOT NULL,
  "version" integer NOT NULL DEFAULT 1,
  PRIMARY KEY ("projectId", "id"),
  CONSTRAINT ownership_is_the_owners_alone
    CHECK ("id" = 'owner' OR NOT "permissions" && ARRAY['project.delete', 'owners.manage'])
);
CREATE UNIQUE INDEX one_role_per_name ON "Role" ("projectId", lower("name"));

CREATE TABLE "Member" (
  "projectId" uuid NOT NULL REFERENCES "Project" ON DELETE CASCADE,
  "id" uuid NOT NULL,
  "userId" uuid NOT NULL REFERENCES "User" ON DELETE CASCADE,
  "version" integer NOT NULL DEFAULT 1,
  "joinedAt" timestamptz(3) NOT NULL DEFAULT now(),
  PRIMARY KEY ("projectId", "id"),
  UNIQUE ("userId", "projectId")
);

CREATE TABLE "MemberRole" (
  "projectId" uuid NOT NULL,
  "memberId" uuid NOT NULL,
  "roleId" text NOT NULL,
  PRIMARY KEY ("projectId", "memberId", "roleId"),
  FOREIGN KEY ("projectId", "memberId") REFERENCES "Member" ON DELETE CASCADE,
  FOREIGN KEY ("projectId", "roleId") REFERENCES "Role" ON DELETE CASCADE
);
CREATE INDEX ON "MemberRole" ("projectId", "roleId");

CREATE TABLE "Group" (
  "projectId" uuid NOT NULL REFERENCES "Project" ON DELETE CASCADE,
  "id" uuid NOT NULL,
  "name" text NOT NULL,
  "notes" text,
  "email" text,
  "parentId" uuid,
  "version" integer NOT NULL DEFAULT 1,
  PRIMARY KEY ("projectId", "id"),
  FOREIGN KEY ("projectId", "parentId") REFERENCES "Group"
);
CREATE INDEX ON "Group" ("projectId", "parentId");

CREATE TABLE "GroupRole" (
  "projectId" uuid NOT NULL,
  "groupId" uuid NOT NULL,
  "roleId" text NOT NULL CONSTRAINT no_ownership_through_a_group CHECK ("roleId" <> 'owner'),
  PRIMARY KEY ("projectId", "groupId", "roleId"),
  FOREIGN KEY ("projectId", "groupId") REFERENCES "Group" ON DELETE CASCADE,
  FOREIGN KEY ("projectId", "roleId") REFERENCES "Role" ON DELETE CASCADE
);

CREATE TABLE "GroupMember" (
  "projectId" uuid NOT NULL,
  "groupId" uuid NOT NULL,
  "memberId" uuid NOT NULL,
  PRIMARY KEY ("projectId", "groupId", "memberId"),
  FOREIGN KEY ("projectId", "groupId") REFERENCES "Group" ON DELETE CASCADE,
  FOREIGN KEY ("projectId", "memberId") REFERENCES "Member" ON DELETE CASCADE
);
CREATE INDEX ON "GroupMember" ("projectId", "memberId");

CREATE TYPE "InvitationState" AS ENUM ('open', 'accepted', 'declined', 'revoked');

CREATE TABLE "Invitation" (
  "projectId" uuid NOT NULL REFERENCES "Project" ON DELETE CASCADE,
  "id" uuid NOT NULL,
  "inviteeId" uuid REFERENCES "User" ON DELETE CASCADE,
  "email" text,
  "secretHash" text,
  "mailed" boolean NOT NULL DEFAULT false,
  "roleId" text NOT NULL,
  "inviterId" uuid REFERENCES "User" ON DELETE SET NULL,
  "state" "InvitationState" NOT NULL DEFAULT 'open',
  "createdAt" timestamptz(3) NOT NULL DEFAULT now(),
  "expiresAt" timestamptz(3) NOT NULL,
  PRIMARY KEY ("projectId", "id"),
  UNIQUE ("projectId", "secretHash"),
  FOREIGN KEY ("projectId", "roleId") REFERENCES "Role" ON DELETE CASCADE,
  CHECK (("inviteeId" IS NULL) <> ("email" IS NULL))
);
CREATE UNIQUE INDEX one_open_invitation_per_account ON "Invitation" ("projectId", "inviteeId") WHERE "state" = 'open';
CREATE UNIQUE INDEX one_open_invitation_per_address ON "Invitation" ("projectId", "email") WHERE "state" = 'open';
CREATE INDEX ON "Invitation" ("inviteeId");
CREATE INDEX ON "Invitation" ("email");
CREATE INDEX ON "Invitation" ("inviterId");

CREATE TABLE "JoinLink" (
  "projectId" uuid NOT NULL REFERENCES "Project" ON DELETE CASCADE,
  "id" uuid NOT NULL,
  "label" text,
  "secretHash" text NOT NULL,
  "roleId" text NOT NULL,
  "inviterId" uuid REFERENCES "User" ON DELETE SET NULL,
  "maxUses" integer NOT NULL,
  "uses" integer NOT NULL DEFAULT 0,
  "createdAt" timestamptz(3) NOT NULL DEFAULT now(),
  "expiresAt" timestamptz(3) NOT NULL,
  "revokedAt" timestamptz(3),
  PRIMARY KEY ("projectId", "id"),
  UNIQUE ("projectId", "secretHash"),
  FOREIGN KEY ("projectId", "roleId") REFERENCES "Role" ON DELETE CASCADE,
  CONSTRAINT within_the_use_limit CHECK ("uses" <= "maxUses")
);
CREATE INDEX ON "JoinLink" ("inviterId");

CREATE TABLE "JoinLinkUse" (
  "projectId" uuid NOT NULL,
  "linkId" uuid NOT NULL,
  "userId" uuid NOT NULL REFERENCES "User" ON DELETE CASCADE,
  PRIMARY KEY ("projectId", "linkId", "userId"),
  FOREIGN KEY ("projectId", "linkId") REFERENCES "JoinLink" ON DELETE CASCADE
);
CREATE INDEX ON "JoinLinkUse" ("userId");

CREATE TABLE "AdminVisit" (
  "projectId" uuid NOT NULL REFERENCES "Project" ON DELETE CASCADE,
  "userId" uuid NOT NULL REFERENCES "User" ON DELETE CASCADE,
  "expiresAt" timestamptz(3) NOT NULL,
  PRIMARY KEY ("projectId", "userId")
);

CREATE TABLE "AuditEntry" (
  "projectId" uuid NOT NULL REFERENCES "Project" ON DELETE CASCADE,
  "id" uuid NOT NULL,
  "at" timestamptz(3) NOT NULL DEFAULT now(),
  "authorId" uuid,
  "authorName" text NOT NULL,
  "via" text,
  "action" text NOT NULL,
  "subjectId" text NOT NULL,
  "subjectName" text NOT NULL,
  -- Not jsonb, which would lose the order in which a thing's values are listed.
  "before" json,
  "after" json,
  PRIMARY KEY ("projectId", "id")
);
CREATE INDEX ON "AuditEntry" ("projectId", "subjectId");

CALL isolate_by_project(
  'Role', 'Member', 'MemberRole', 'Group', 'GroupRole', 'GroupMember',
  'Invitation', 'JoinLink', 'JoinLinkUse', 'AdminVisit', 'AuditEntry'
);

-- The reads across projects. All are read-only.

CREATE POLICY my_memberships ON "Member" FOR SELECT USING ("userId" = current_person());

CREATE POLICY my_inbox ON "Invitation" FOR SELECT USING (
  "inviteeId" = current_person()
  OR "email" = (SELECT "email" FROM "User" WHERE "id" = current_person() AND "emailVerifiedAt" IS NOT NULL)
);

CREATE POLICY site_directory ON "Project" FOR SELECT USING (in_site_scope());

-- Steps into each of the person's projects in turn, so that roles need no policy across projects.
CREATE FUNCTION my_projects()
RETURNS TABLE ("id" uuid, "name" text, "timeZone" text, "deletedAt" timestamptz, "roles" jsonb)
LANGUAGE plpgsql AS $$
DECLARE
  mine record;
BEGIN
  FOR mine IN SELECT m."projectId", m."id" FROM "Member" m WHERE m."userId" = current_person() LOOP
    PERFORM set_config('greenroom.project', mine."projectId"::text, true);
    RETURN QUERY
      SELECT p."id", p."name", p."timeZone", p."deletedAt"::timestamptz, (
        SELECT COALESCE(jsonb_agg(jsonb_build_object('id', r."id", 'name', r."name")), '[]')
        FROM "MemberRole" mr JOIN "Role" r ON r."id" = mr."roleId"
        WHERE mr."memberId" = mine."id"
      )
      FROM "Project" p WHERE p."id" = mine."projectId";
  END LOOP;
  PERFORM set_config('greenroom.project', '', true);
END $$;

-- No commit may leave a live project without an owner. The lock makes two simultaneous
-- demotions take turns, so that the second one sees the first.
CREATE FUNCTION keep_an_owner() RETURNS trigger LANGUAGE plpgsql AS $$
DECLARE
  scope text := COALESCE(current_setting('greenroom.project', true), '');
BEGIN
  PERFORM set_config('greenroom.project', OLD."projectId"::text, true);
  PERFORM FROM "Project" WHERE "id" = OLD."projectId" AND "deletedAt" IS NULL FOR NO KEY UPDATE;
  IF FOUND AND NOT EXISTS (SELECT FROM "MemberRole" WHERE "projectId" = OLD."projectId" AND "roleId" = 'owner') THEN
    RAISE EXCEPTION 'keep_an_owner: a project needs at least one owner' USING ERRCODE = 'check_violation';
  END IF;
  PERFORM set_config('greenroom.project', scope, true);
  RETURN NULL;
END $$;

CREATE CONSTRAINT TRIGGER keep_an_owner AFTER UPDATE OR DELETE ON "MemberRole"
  DEFERRABLE INITIALLY DEFERRED FOR EACH ROW WHEN (OLD."roleId" = 'owner')
  EXECUTE FUNCTION keep_an_owner();
