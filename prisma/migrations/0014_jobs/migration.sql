-- The mail outbox becomes the one queue for all background work.

CREATE TABLE "Job" (
  "id" uuid PRIMARY KEY,
  "kind" text NOT NULL,
  -- Not "projectId": a column of that name marks a table as a project's own, and this one is the site's.
  "ofProjectId" uuid REFERENCES "Project" ON DELETE CASCADE,
  "userId" uuid REFERENCES "User" ON DELETE CASCADE,
  "madeByTokenId" uuid REFERENCES "ApiToken" ON DELETE CASCADE,
  "payload" jsonb NOT NULL DEFAULT '{}',
  "createdAt" timestamptz(3) NOT NULL DEFAULT now(),
  "dueAt" timestamptz(3) NOT NULL DEFAULT now(),
  "lapsesAt" timestamptz(3) NOT NULL,
  "attempts" integer NOT NULL DEFAULT 0,
  "leaseHash" text UNIQUE,
  "leasedUntil" timestamptz(3),
  "lastError" text,
  "failedAt" timestamptz(3),
  "everyMinutes" integer,
  "lastDoneAt" timestamptz(3),
  "lastResult" text,
  CHECK (("leaseHash" IS NULL) = ("leasedUntil" IS NULL))
);
CREATE INDEX jobs_in_line ON "Job" ("ofProjectId", "dueAt") WHERE "failedAt" IS NULL;
CREATE INDEX ON "Job" ("ofProjectId");
CREATE INDEX ON "Job" ("userId");
CREATE INDEX ON "Job" ("madeByTokenId");
CREATE UNIQUE INDEX one_row_per_recurring_job ON "Job" ("kind") WHERE "everyMinutes" IS NOT NULL;

CALL close_to_projects('Job');

-- A project may queue work about itself and its members. It cannot read it back.
CREATE POLICY project_jobs ON "Job" FOR INSERT WITH CHECK (
  "ofProjectId" = current_project() AND "leaseHash" IS NULL AND "everyMinutes" IS NULL
  AND ("userId" IS NULL OR EXISTS (
    SELECT FROM "Member" WHERE "projectId" = current_project() AND "Member"."userId" = "Job"."userId"
  ))
);

-- Whether a process that can run these kinds may claim a job that is due. It claims any that has lapsed, to say so.
CREATE FUNCTION job_is_free(job "Job", kinds text[]) RETURNS boolean LANGUAGE sql STABLE AS $$
  SELECT COALESCE(job."leasedUntil" < now(), true)
    AND (job."kind" = ANY (kinds) OR (job."lapsesAt" <= now() AND job."everyMinutes" IS NULL))
$$;

-- Locks the next job to run: one of the site's own, or else the oldest of the next project in turn, in the
-- order of their ids. With null for the busy projects, all are. It steps from project to project along the
-- index, so that a long line costs no more than a short one. The settings keep it to that plan when the
-- statistics say that the queue is empty, as they mostly will.
CREATE FUNCTION next_job(kinds text[], busy_kinds text[], busy_projects uuid[], last_project uuid)
RETURNS uuid LANGUAGE plpgsql
SET enable_seqscan = off SET enable_bitmapscan = off SET enable_sort = off SET enable_incremental_sort = off AS $$
DECLARE
  chosen uuid;
  project uuid := last_project;
  wrapped boolean := false;
BEGIN
  SELECT "id" INTO chosen FROM "Job" job
  WHERE "ofProjectId" IS NULL AND "failedAt" IS NULL AND "dueAt" <= now()
    AND "kind" <> ALL (busy_kinds) AND job_is_free(job, kinds)
  ORDER BY "ofProjectId", "dueAt" LIMIT 1 FOR UPDATE SKIP LOCKED;

  WHILE chosen IS NULL AND busy_projects IS NOT NULL LOOP
    project := (
      SELECT "ofProjectId" FROM "Job" WHERE "ofProjectId" > project AND "failedAt" IS NULL AND "dueAt" <= now()
      ORDER BY "ofProjectId", "dueAt" LIMIT 1
    );
    EXIT WHEN wrapped AND COALESCE(project > last_project, true);
    IF project IS NULL THEN
      wrapped := true;
      project := '00000000-0000-0000-0000-000000000000';
    ELSIF project <> ALL (busy_projects) THEN
      SELECT "id" INTO chosen FROM "Job" job
      WHERE "ofProjectId" = project AND "failedAt" IS NULL AND "dueAt" <= now() AND job_is_free(job, kinds)
      ORDER BY "dueAt" LIMIT 1 FOR UPDATE SKIP LOCKED;
    END IF;
  END LOOP;
  RETURN chosen;
END $$;

-- Mail that is waiting moves over, unless its account, address or project is gone. It never lapsed
-- before, so its time starts now. Projects show only in the site's scope.
SELECT set_config('greenroom.site', 'on', true);

INSERT INTO "Job" ("id", "kind", "ofProjectId", "userId", "payload", "dueAt", "lapsesAt", "attempts", "lastError")
SELECT mail."id", 'mail.' || mail."kind", project."id", account."id", mail."about" - 'projectId' - 'userId',
  LEAST(mail."dueAt", now()),
  now() + CASE mail."kind" WHEN 'reset-password' THEN interval '2 hours' WHEN 'verify-email' THEN interval '3 days' ELSE interval '7 days' END,
  mail."attempts", replace(mail."lastError", mail."recipient", '[recipient]')
FROM "OutboxMail" mail
LEFT JOIN "Project" project ON project."id"::text = mail."about" ->> 'projectId'
LEFT JOIN "User" account ON account."id"::text = mail."about" ->> 'userId' AND account."email" = mail."recipient"
WHERE project."id" IS NOT NULL OR account."id" IS NOT NULL;

SELECT set_config('greenroom.site', '', true);

DROP TABLE "OutboxMail";

-- Each attempt at a mail makes a link of its own, and ends none that an earlier one may have delivered.
ALTER TABLE "AccountLink" ADD "mailed" boolean NOT NULL DEFAULT false;
ALTER TABLE "Invitation" ADD "mailedHashes" text[] NOT NULL DEFAULT '{}', ADD "mailJobId" uuid;

-- As holder_of, for the secret of a job's lease: the member whom the job acts as, within its project and
-- the limits of any token that queued it. Nothing, once the lease is over or they are suspended or gone.
CREATE FUNCTION holder_of_job(hash text) RETURNS json LANGUAGE plpgsql STABLE AS $$
DECLARE
  scope text := COALESCE(current_setting('greenroom.project', true), '');
  held record;
  holder json;
BEGIN
  PERFORM set_config('greenroom.project', '', true);
  SELECT u."id", u."username", u."name", j."id" AS "jobId", j."kind", j."ofProjectId", j."madeByTokenId", t."onlyPermissions"
  INTO held
  FROM "Job" j JOIN "User" u ON u."id" = j."userId" LEFT JOIN "ApiToken" t ON t."id" = j."madeByTokenId"
  WHERE j."leaseHash" = hash AND j."leasedUntil" > statement_timestamp() AND j."ofProjectId" IS NOT NULL
    AND u."suspendedAt" IS NULL AND COALESCE(t."expiresAt" > statement_timestamp(), true);
  IF FOUND THEN
    PERFORM set_config('greenroom.project', held."ofProjectId"::text, true);
    IF EXISTS (SELECT FROM "Member" WHERE "projectId" = held."ofProjectId" AND "userId" = held."id") THEN
      holder := json_build_object(
        'id', held."id", 'username', held."username", 'name', held."name", 'siteAdmin', false,
        'credential', json_build_object(
          'id', held."jobId", 'name', held."kind", 'lastUsedAt', NULL, 'expiresAt', NULL,
          'onlyProjectId', held."ofProjectId", 'onlyPermissions', held."onlyPermissions", 'madeByTokenId', held."madeByTokenId"
        )
      );
    END IF;
  END IF;
  PERFORM set_config('greenroom.project', scope, true);
  RETURN holder;
END $$;
