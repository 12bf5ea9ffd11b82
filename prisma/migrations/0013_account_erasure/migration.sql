-- For a person's own entries: to download them, and to erase them.
CREATE INDEX ON "SiteEvent" ("authorId");
CREATE INDEX ON "SiteEvent" ("subjectId");

-- In the site's scope: the projects, deleted ones too, whose log may name a person. Invitations and
-- older appointments hold no id of theirs, so those go by the texts. Like projects_to_purge, it steps
-- into each project in turn and returns ids alone.
CREATE FUNCTION projects_naming(person uuid, texts text[]) RETURNS SETOF uuid LANGUAGE plpgsql AS $$
DECLARE
  project uuid;
BEGIN
  FOR project IN SELECT "id" FROM "Project" WHERE in_site_scope() LOOP
    PERFORM set_config('greenroom.project', project::text, true);
    IF EXISTS (
      SELECT FROM "AuditEntry" WHERE "authorId" = person OR "subjectId" = person::text
        OR (("action" LIKE 'invitation.%' OR "action" = 'member.appointed') AND "subjectName" = ANY (texts))
    ) THEN
      RETURN NEXT project;
    END IF;
  END LOOP;
  PERFORM set_config('greenroom.project', '', true);
END $$;
