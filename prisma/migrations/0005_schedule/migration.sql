CREATE TABLE "Venue" (
  "projectId" uuid NOT NULL REFERENCES "Project" ON DELETE CASCADE,
  "id" uuid NOT NULL,
  "name" text NOT NULL,
  "link" text,
  "note" text,
  "version" integer NOT NULL DEFAULT 1,
  PRIMARY KEY ("projectId", "id")
);

CREATE TABLE "Room" (
  "projectId" uuid NOT NULL,
  "id" uuid NOT NULL,
  "venueId" uuid NOT NULL,
  "name" text NOT NULL,
  "version" integer NOT NULL DEFAULT 1,
  PRIMARY KEY ("projectId", "id"),
  FOREIGN KEY ("projectId", "venueId") REFERENCES "Venue" ON DELETE CASCADE
);
CREATE INDEX ON "Room" ("projectId", "venueId");

CREATE TABLE "Rehearsal" (
  "projectId" uuid NOT NULL REFERENCES "Project" ON DELETE CASCADE,
  "id" uuid NOT NULL,
  "date" text COLLATE "C" NOT NULL CHECK ("date" ~ '^\d{4}-\d\d-\d\d$'),
  "start" integer NOT NULL CHECK ("start" BETWEEN 0 AND 1439),
  "end" integer NOT NULL,
  "roomId" uuid,
  "note" text,
  "version" integer NOT NULL DEFAULT 1,
  PRIMARY KEY ("projectId", "id"),
  FOREIGN KEY ("projectId", "roomId") REFERENCES "Room" ON DELETE SET NULL ("roomId"),
  CHECK ("end" - "start" BETWEEN 1 AND 1440)
);
CREATE INDEX ON "Rehearsal" ("projectId", "roomId");

CREATE TABLE "Scene" (
  "projectId" uuid NOT NULL REFERENCES "Project" ON DELETE CASCADE,
  "id" uuid NOT NULL,
  "name" text NOT NULL,
  "description" text,
  "note" text,
  "position" integer NOT NULL,
  "length" integer CHECK ("length" > 0),
  "priority" integer NOT NULL DEFAULT 3 CHECK ("priority" BETWEEN 1 AND 5),
  "progress" integer NOT NULL DEFAULT 0 CHECK ("progress" BETWEEN 0 AND 100),
  "version" integer NOT NULL DEFAULT 1,
  PRIMARY KEY ("projectId", "id")
);

CREATE TABLE "SceneComment" (
  "projectId" uuid NOT NULL,
  "id" uuid NOT NULL,
  "sceneId" uuid NOT NULL,
  "memberId" uuid,
  "authorName" text NOT NULL,
  "text" text NOT NULL,
  "createdAt" timestamptz(3) NOT NULL DEFAULT now(),
  "editedAt" timestamptz(3),
  "version" integer NOT NULL DEFAULT 1,
  PRIMARY KEY ("projectId", "id"),
  FOREIGN KEY ("projectId", "sceneId") REFERENCES "Scene" ON DELETE CASCADE,
  FOREIGN KEY ("projectId", "memberId") REFERENCES "Member" ON DELETE SET NULL ("memberId")
);
CREATE INDEX ON "SceneComment" ("projectId", "sceneId");

CREATE TABLE "Appearance" (
  "projectId" uuid NOT NULL,
  "id" uuid NOT NULL,
  "sceneId" uuid NOT NULL,
  "characterId" uuid NOT NULL,
  "lines" integer CHECK ("lines" >= 0),
  "version" integer NOT NULL DEFAULT 1,
  PRIMARY KEY ("projectId", "id"),
  UNIQUE ("projectId", "sceneId", "characterId"),
  FOREIGN KEY ("projectId", "sceneId") REFERENCES "Scene" ON DELETE CASCADE,
  FOREIGN KEY ("projectId", "characterId") REFERENCES "Character" ON DELETE CASCADE
);
CREATE INDEX ON "Appearance" ("projectId", "characterId");

CREATE TYPE "AttendanceStatus" AS ENUM ('present', 'absent', 'partial');

CREATE TABLE "Attendance" (
  "projectId" uuid NOT NULL,
  "rehearsalId" uuid NOT NULL,
  "actorId" uuid NOT NULL,
  "status" "AttendanceStatus" NOT NULL,
  "windows" integer[] NOT NULL,
  "note" text,
  "unconfirmed" boolean NOT NULL DEFAULT false,
  PRIMARY KEY ("projectId", "rehearsalId", "actorId"),
  FOREIGN KEY ("projectId", "rehearsalId") REFERENCES "Rehearsal" ON DELETE CASCADE,
  FOREIGN KEY ("projectId", "actorId") REFERENCES "Actor" ON DELETE CASCADE,
  CHECK (("status" = 'partial') = (cardinality("windows") > 0) AND cardinality("windows") % 2 = 0)
);
CREATE INDEX ON "Attendance" ("projectId", "actorId");

CREATE TABLE "AnswerChange" (
  "projectId" uuid NOT NULL,
  "id" uuid NOT NULL,
  "rehearsalId" uuid NOT NULL,
  "actorId" uuid NOT NULL,
  "at" timestamptz(3) NOT NULL DEFAULT now(),
  "authorName" text NOT NULL,
  "status" "AttendanceStatus",
  "windows" integer[] NOT NULL,
  "note" text,
  PRIMARY KEY ("projectId", "id"),
  FOREIGN KEY ("projectId", "rehearsalId") REFERENCES "Rehearsal" ON DELETE CASCADE,
  FOREIGN KEY ("projectId", "actorId") REFERENCES "Actor" ON DELETE CASCADE
);
CREATE INDEX ON "AnswerChange" ("projectId", "rehearsalId");
CREATE INDEX ON "AnswerChange" ("projectId", "actorId");

CALL isolate_by_project(
  'Venue', 'Room', 'Rehearsal', 'Scene', 'SceneComment', 'Appearance', 'Attendance', 'AnswerChange'
);
