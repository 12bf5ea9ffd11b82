-- What a token made ends with it. A session is only noted: signing out must end nothing else.

ALTER TABLE "ApiToken"
  ADD "madeByTokenId" uuid REFERENCES "ApiToken" ON DELETE CASCADE,
  ADD "madeInSessionId" uuid REFERENCES "Session" ON DELETE SET NULL;
CREATE INDEX ON "ApiToken" ("madeByTokenId");
CREATE INDEX ON "ApiToken" ("madeInSessionId");

-- A feed is looked up inside its project, where no token shows, so it has its own copy of the expiry.
ALTER TABLE "CalendarFeed"
  ADD "madeByTokenId" uuid REFERENCES "ApiToken" ON DELETE CASCADE,
  ADD "madeInSessionId" uuid REFERENCES "Session" ON DELETE SET NULL,
  ADD "expiresAt" timestamptz(3);
CREATE INDEX ON "CalendarFeed" ("madeByTokenId");
CREATE INDEX ON "CalendarFeed" ("madeInSessionId");

-- Until now only the logs said which token made something, and only by its name. That counts where
-- exactly one older token of that person has the name: a wrong guess would end something unrelated.

UPDATE "ApiToken" made SET "madeByTokenId" = origin."makerId"
FROM (
  SELECT entry."subjectId", (array_agg(maker."id"))[1] AS "makerId"
  FROM "SiteEvent" entry
  JOIN "ApiToken" maker ON maker."userId" = entry."authorId" AND entry."via" = 'the token “' || maker."name" || '”'
  JOIN "ApiToken" made ON made."id"::text = entry."subjectId" AND (maker."createdAt", maker."id") < (made."createdAt", made."id")
  WHERE entry."action" = 'token.created'
  GROUP BY 1 HAVING count(*) = 1
) origin
JOIN "ApiToken" maker ON maker."id" = origin."makerId"
-- No token could make one that outlives it, so such a match is a namesake of one that is gone.
WHERE made."id"::text = origin."subjectId"
  AND COALESCE(made."expiresAt", 'infinity') <= COALESCE(maker."expiresAt", 'infinity');

ALTER TABLE "CalendarFeed" NO FORCE ROW LEVEL SECURITY;
ALTER TABLE "AuditEntry" NO FORCE ROW LEVEL SECURITY;

UPDATE "CalendarFeed" made SET "madeByTokenId" = maker."id", "expiresAt" = maker."expiresAt"
FROM (
  SELECT feed."projectId", feed."memberId", (array_agg(maker."id"))[1] AS "makerId"
  FROM "CalendarFeed" feed
  CROSS JOIN LATERAL (
    SELECT "authorId", "via" FROM "AuditEntry"
    WHERE "projectId" = feed."projectId" AND "subjectId" = feed."memberId"::text AND "action" = 'feed.created'
    ORDER BY "id" DESC LIMIT 1
  ) entry
  JOIN "ApiToken" maker ON maker."userId" = entry."authorId"
    AND entry."via" IN ('the token “' || maker."name" || '”', 'site administration, with the token “' || maker."name" || '”')
    AND maker."createdAt" <= feed."createdAt" AND COALESCE(maker."expiresAt" > feed."createdAt", true)
  GROUP BY 1, 2 HAVING count(*) = 1
) origin
JOIN "ApiToken" maker ON maker."id" = origin."makerId"
WHERE made."projectId" = origin."projectId" AND made."memberId" = origin."memberId";

ALTER TABLE "CalendarFeed" FORCE ROW LEVEL SECURITY;
ALTER TABLE "AuditEntry" FORCE ROW LEVEL SECURITY;
