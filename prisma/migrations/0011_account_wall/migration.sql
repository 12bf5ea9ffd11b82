-- The site's own tables go behind the second wall: a project's scope reaches none of their rows.

-- Every table that belongs to no project goes through this.
CREATE PROCEDURE close_to_projects(VARIADIC tables text[]) LANGUAGE plpgsql AS $$
DECLARE
  name text;
BEGIN
  FOREACH name IN ARRAY tables LOOP
    EXECUTE format('ALTER TABLE %I ENABLE ROW LEVEL SECURITY, FORCE ROW LEVEL SECURITY', name);
    EXECUTE format('CREATE POLICY outside_projects ON %I USING (current_project() IS NULL)', name);
  END LOOP;
END $$;

CALL close_to_projects(
  'User', 'Password', 'Session', 'ApiToken', 'AccountLink', 'SiteEvent', 'OutboxMail', 'RateLimit'
);

-- A project may owe a mail about itself. It cannot read it back.
CREATE POLICY project_mail ON "OutboxMail" FOR INSERT WITH CHECK ("about" ->> 'projectId' = current_project()::text);

-- The policy on accounts reads invitations, and the one on invitations reads an account. They do not
-- call each other for ever, because this reads nothing inside a project and the next nothing outside.
CREATE FUNCTION my_address() RETURNS text LANGUAGE plpgsql STABLE AS $$
BEGIN
  IF current_project() IS NOT NULL THEN RETURN NULL; END IF;
  RETURN (SELECT "email" FROM "User" WHERE "id" = current_person() AND "emailVerifiedAt" IS NOT NULL);
END $$;

ALTER POLICY my_inbox ON "Invitation" USING ("inviteeId" = current_person() OR "email" = (SELECT my_address()));

-- Whom the project in scope has to do with, members or not: both ends of its open offers, and visiting site admins.
CREATE FUNCTION project_contacts() RETURNS SETOF uuid LANGUAGE plpgsql STABLE ROWS 10 AS $$
BEGIN
  IF current_project() IS NULL THEN RETURN; END IF;
  RETURN QUERY
    SELECT unnest(ARRAY["inviteeId", "inviterId"]) FROM "Invitation" WHERE "projectId" = current_project() AND "state" = 'open'
    UNION ALL SELECT "inviterId" FROM "JoinLink" WHERE "revokedAt" IS NULL
    UNION ALL SELECT "userId" FROM "AdminVisit" WHERE "expiresAt" > now();
END $$;

-- Nearly every account that a project reads is a member's. The others are gathered once for a
-- statement, and only if it meets one.
CREATE POLICY known_to_project ON "User" FOR SELECT USING (
  EXISTS (SELECT FROM "Member" WHERE "projectId" = current_project() AND "userId" = "User"."id")
  OR "id" IN (SELECT project_contacts())
);

-- The two look-ups that a project needs beyond that. Each steps out of the project and back in. (A SET
-- clause would do the same, but for a setting of our own it takes a superuser on PostgreSQL 15.)

-- The session or token with this secret, and whose it is. Nothing, if it has expired or they are suspended.
CREATE OR REPLACE FUNCTION holder_of(kind text, hash text) RETURNS json LANGUAGE plpgsql STABLE
SET plan_cache_mode = force_generic_plan AS $$
DECLARE
  scope text := COALESCE(current_setting('greenroom.project', true), '');
  holder json;
BEGIN
  PERFORM set_config('greenroom.project', '', true);
  holder := (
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
  PERFORM set_config('greenroom.project', scope, true);
  RETURN holder;
END $$;

-- The account with exactly this folded username, to invite or appoint: its id and names, and nothing else.
CREATE FUNCTION account_named(username_key text) RETURNS json LANGUAGE plpgsql STABLE AS $$
DECLARE
  scope text := COALESCE(current_setting('greenroom.project', true), '');
  account json;
BEGIN
  PERFORM set_config('greenroom.project', '', true);
  account := (SELECT to_json(u) FROM (SELECT "id", "username", "name" FROM "User" WHERE "usernameKey" = username_key) u);
  PERFORM set_config('greenroom.project', scope, true);
  RETURN account;
END $$;
