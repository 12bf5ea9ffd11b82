CREATE TABLE "Actor" (
  "projectId" uuid NOT NULL REFERENCES "Project" ON DELETE CASCADE,
  "id" uuid NOT NULL,
  "name" text NOT NULL,
  "shortName" text,
  "memberId" uuid,
  "weight" double precision NOT NULL DEFAULT 1 CHECK ("weight" >= 0),
  "version" integer NOT NULL DEFAULT 1,
  PRIMARY KEY ("projectId", "id"),
  FOREIGN KEY ("projectId", "memberId") REFERENCES "Member" ON DELETE SET NULL ("memberId")
);
CREATE INDEX ON "Actor" ("projectId", "memberId");

CREATE TABLE "Character" (
  "projectId" uuid NOT NULL REFERENCES "Project" ON DELETE CASCADE,
  "id" uuid NOT NULL,
  "name" text NOT NULL,
  "shortName" text,
  "position" integer NOT NULL,
  "actorId" uuid,
  "version" integer NOT NULL DEFAULT 1,
  PRIMARY KEY ("projectId", "id"),
  FOREIGN KEY ("projectId", "actorId") REFERENCES "Actor" ON DELETE SET NULL ("actorId")
);
CREATE INDEX ON "Character" ("projectId", "actorId");

CALL isolate_by_project('Actor', 'Character');
