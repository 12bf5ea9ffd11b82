-- The ids of things that an entry's values name, such as linked items. Null in entries of release 0.1.0.
ALTER TABLE "AuditEntry" ADD "mentions" uuid[];
ALTER TABLE "AuditEntry" ALTER "mentions" SET DEFAULT '{}';

-- What is left of a text: without phrases nothing, and with them all else. A phrase counts whatever its case, but
-- not as part of a longer word. Only Latin letters and digits continue a word, since Japanese puts no space after
-- a name. No pattern is made of a phrase, because compiling one costs more than all the rest.
CREATE FUNCTION blanked_text(body text, phrases text[]) RETURNS text LANGUAGE plpgsql IMMUTABLE PARALLEL SAFE AS $$
DECLARE
  phrase text;
  done integer;
  place integer;
BEGIN
  IF phrases IS NULL THEN RETURN '[erased]'; END IF;
  FOREACH phrase IN ARRAY array_remove(phrases, '') LOOP
    done := 0;
    LOOP
      -- İ is the one letter whose lower case is longer, which would shift the places.
      place := done + strpos(lower(replace(substr(body, done + 1), 'İ', 'I')), lower(replace(phrase, 'İ', 'I')));
      EXIT WHEN place IS NULL OR place = done;
      IF substr(body, place - 1, 1) || substr(body, place + length(phrase), 1) ~ '[A-Za-z0-9\u00c0-\u024f]' THEN
        done := place;
      ELSE
        body := overlay(body PLACING '[erased]' FROM place FOR length(phrase));
        done := place + length('[erased]') - 1;
      END IF;
    END LOOP;
  END LOOP;
  RETURN body;
END $$;

CREATE FUNCTION mentions(body text, phrase text) RETURNS boolean LANGUAGE sql IMMUTABLE PARALLEL SAFE
  RETURN CASE WHEN strpos(lower(body), lower(phrase)) > 0 THEN blanked_text(body, ARRAY[phrase]) <> body ELSE false END;

-- What is left of one value. An empty one stays empty, so that the mark always means that something was there.
CREATE FUNCTION blanked_value(value json, texts text[], phrases text[]) RETURNS json LANGUAGE sql IMMUTABLE PARALLEL SAFE
  RETURN CASE WHEN json_typeof(value) = 'null' OR (phrases IS NOT NULL AND json_typeof(value) <> 'string') THEN value
    WHEN texts IS NULL OR value #>> '{}' = ANY (texts) THEN to_json(blanked_text(value #>> '{}', phrases)) ELSE value END;

CREATE FUNCTION blanked_values(snapshot json, keys text[], texts text[], phrases text[]) RETURNS json
LANGUAGE sql IMMUTABLE PARALLEL SAFE
  RETURN COALESCE((
    SELECT json_object_agg(key, CASE
      WHEN keys IS NOT NULL AND key <> ALL (keys) THEN value
      WHEN json_typeof(value) = 'array' THEN to_json(ARRAY(
        SELECT blanked_value(element, texts, phrases) FROM json_array_elements(value) element))
      ELSE blanked_value(value, texts, phrases) END ORDER BY place)
    FROM json_each(snapshot) WITH ORDINALITY pairs (key, value, place)
  ), snapshot);

-- The only way for the app's role to change a log: it puts "[erased]" in the place of text, and can write
-- nothing else. An entry keeps its time, its action and its ids. It acts on the log of the project in scope,
-- or outside any project on the site's.
--
--   columns  any of 'subject', 'values', 'via' and 'author'. The author of an entry is blanked only once
--            their account is gone, so nobody can hide what they did.
--   keys     with 'values': only those under these keys, or with null all
--   texts    with 'values': only those, also inside lists, that equal one of these, or with null all
--   phrases  with 'subject' and 'values': one for each of `entries`, in which only these words go. An entry
--            may be listed with several.
CREATE FUNCTION blank_log(
  entries uuid[], columns text[], keys text[] DEFAULT NULL, texts text[] DEFAULT NULL, phrases text[] DEFAULT NULL
) RETURNS void LANGUAGE plpgsql SECURITY DEFINER SET search_path = public, pg_temp AS $$
DECLARE
  project uuid := current_project();
  -- The owner may be a superuser, whom no policy holds to the project.
  log text := CASE WHEN project IS NULL THEN '"SiteEvent"' ELSE '"AuditEntry"' END;
  chosen text := '"id" = ANY ($1)' || CASE WHEN project IS NULL THEN '' ELSE ' AND "projectId" = $5' END;
  authors uuid[] := '{}';
  gone uuid[] := '{}';
BEGIN
  IF COALESCE(cardinality(entries), 0) = 0 THEN RETURN; END IF;
  IF columns && ARRAY['author', 'via'] THEN
    EXECUTE format('SELECT array_agg(DISTINCT "authorId") FROM %s WHERE %s', log, chosen)
      INTO authors USING entries, columns, keys, texts, project;
    -- From inside a project, a former member's account would seem to be gone.
    PERFORM set_config('greenroom.project', '', true);
    gone := ARRAY(SELECT unnest(authors) EXCEPT SELECT "id" FROM "User" WHERE "id" = ANY (authors));
    PERFORM set_config('greenroom.project', COALESCE(project::text, ''), true);
  END IF;
  EXECUTE format($update$
    UPDATE %s SET
      "authorName" = CASE WHEN 'author' = ANY ($2) AND ("authorId" IS NULL OR "authorId" = ANY ($6))
        THEN '[erased]' ELSE "authorName" END,
      "via" = CASE WHEN 'via' = ANY ($2) AND "via" IS NOT NULL AND "authorId" = ANY ($6) THEN '[erased]' ELSE "via" END,
      "subjectName" = CASE WHEN 'subject' = ANY ($2) THEN blanked_text("subjectName", given.phrases) ELSE "subjectName" END,
      "before" = CASE WHEN 'values' = ANY ($2) THEN blanked_values("before", $3, $4, given.phrases) ELSE "before" END,
      "after" = CASE WHEN 'values' = ANY ($2) THEN blanked_values("after", $3, $4, given.phrases) ELSE "after" END
    FROM (
      -- The longest first, so that a title is not left half there by a shorter one inside it.
      SELECT entry, array_agg(phrase ORDER BY length(phrase) DESC) FILTER (WHERE $7 IS NOT NULL) AS phrases
      FROM unnest($1, $7) listed (entry, phrase) GROUP BY entry
    ) given
    WHERE "id" = given.entry AND %s $update$, log, chosen) USING entries, columns, keys, texts, project, gone, phrases;
END $$;

REVOKE EXECUTE ON FUNCTION blank_log FROM PUBLIC;

-- Erasing an item looks for links to it by project and target. Without both in this index, PostgreSQL may take
-- the primary key while statistics lag behind an import, and scan all of a project's links for each item.
DROP INDEX "ItemLink_targetId_fieldId_idx";
CREATE INDEX ON "ItemLink" ("targetId", "projectId", "fieldId");
