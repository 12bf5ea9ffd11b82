-- The ids of things that an entry's values name, such as linked items. Null in entries of release 0.1.0.
ALTER TABLE "AuditEntry" ADD "mentions" uuid[];
ALTER TABLE "AuditEntry" ALTER "mentions" SET DEFAULT '{}';

-- Finds a phrase, but not as part of a longer word. Only Latin letters and digits count as a word's
-- continuation, since Japanese puts no space after a name.
CREATE FUNCTION phrase_pattern(phrase text) RETURNS text LANGUAGE sql IMMUTABLE PARALLEL SAFE
  RETURN '(?i)(?<![a-z0-9\u00c0-\u024f])' || regexp_replace(phrase, '[][\\^$.|?*+(){}]', '\\\&', 'g')
    || '(?![a-z0-9\u00c0-\u024f])';

CREATE FUNCTION mentions(body text, phrase text) RETURNS boolean LANGUAGE sql IMMUTABLE PARALLEL SAFE
  RETURN CASE WHEN phrase <> '' AND strpos(lower(body), lower(phrase)) > 0 THEN body ~ phrase_pattern(phrase) ELSE false END;

-- What is left of a text: with a phrase all but that, and without one nothing.
CREATE FUNCTION blanked_text(body text, phrase text) RETURNS text LANGUAGE sql IMMUTABLE PARALLEL SAFE
  RETURN CASE WHEN phrase IS NULL THEN '[erased]'
    WHEN mentions(body, phrase) THEN regexp_replace(body, phrase_pattern(phrase), '[erased]', 'g') ELSE body END;

-- What is left of one value. An empty one stays empty, so that the mark always means that something was there.
CREATE FUNCTION blanked_value(value json, texts text[], phrase text) RETURNS json LANGUAGE sql IMMUTABLE PARALLEL SAFE
  RETURN CASE WHEN json_typeof(value) = 'null' OR (phrase IS NOT NULL AND json_typeof(value) <> 'string') THEN value
    WHEN texts IS NULL OR value #>> '{}' = ANY (texts) THEN to_json(blanked_text(value #>> '{}', phrase)) ELSE value END;

CREATE FUNCTION blanked_values(snapshot json, keys text[], texts text[], phrase text) RETURNS json
LANGUAGE sql IMMUTABLE PARALLEL SAFE
  RETURN COALESCE((
    SELECT json_object_agg(key, CASE
      WHEN keys IS NOT NULL AND key <> ALL (keys) THEN value
      WHEN json_typeof(value) = 'array' THEN to_json(ARRAY(
        SELECT blanked_value(element, texts, phrase) FROM json_array_elements(value) element))
      ELSE blanked_value(value, texts, phrase) END ORDER BY place)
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
--   phrase   with 'subject' and 'values': only these words, wherever they stand in the text
CREATE FUNCTION blank_log(
  entries uuid[], columns text[], keys text[] DEFAULT NULL, texts text[] DEFAULT NULL, phrase text DEFAULT NULL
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
      "subjectName" = CASE WHEN 'subject' = ANY ($2) THEN blanked_text("subjectName", $7) ELSE "subjectName" END,
      "before" = CASE WHEN 'values' = ANY ($2) THEN blanked_values("before", $3, $4, $7) ELSE "before" END,
      "after" = CASE WHEN 'values' = ANY ($2) THEN blanked_values("after", $3, $4, $7) ELSE "after" END
    WHERE %s $update$, log, chosen) USING entries, columns, keys, texts, project, gone, phrase;
END $$;

REVOKE EXECUTE ON FUNCTION blank_log FROM PUBLIC;
