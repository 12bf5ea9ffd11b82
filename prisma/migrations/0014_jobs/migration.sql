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
CREATE INDEX ON "Job" ("ofProjectId", "dueAt");
CREATE INDEX ON "Job" ("dueAt");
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
