-- In the site's scope: the projects that hold something to purge. It steps into each project in
-- turn and returns ids alone, so upkeep needs no policy of its own.
CREATE FUNCTION projects_to_purge(deleted_before timestamptz, expired_before timestamptz)
RETURNS SETOF uuid LANGUAGE plpgsql AS $$
DECLARE
  project record;
BEGIN
  FOR project IN SELECT "id", "deletedAt" FROM "Project" WHERE in_site_scope() LOOP
    PERFORM set_config('greenroom.project', project."id"::text, true);
    IF project."deletedAt" < deleted_before
      OR EXISTS (SELECT FROM "Invitation" WHERE "projectId" = project."id" AND "expiresAt" < expired_before)
      OR EXISTS (SELECT FROM "JoinLink" WHERE "expiresAt" < expired_before)
    THEN
      RETURN NEXT project."id";
    END IF;
  END LOOP;
  PERFORM set_config('greenroom.project', '', true);
END $$;
