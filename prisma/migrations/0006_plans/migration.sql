CREATE TABLE "Script" (
  "projectId" uuid PRIMARY KEY REFERENCES "Project" ON DELETE CASCADE,
  "fileName" text NOT NULL,
  "importedAt" timestamptz(3) NOT NULL DEFAULT now(),
  "content" jsonb NOT NULL
);

ALTER TABLE "Rehearsal" ADD "agendaVersion" integer NOT NULL DEFAULT 1;

CREATE TABLE "AgendaEntry" (
  "projectId" uuid NOT NULL,
  "rehearsalId" uuid NOT NULL,
  "position" integer NOT NULL,
  "sceneId" uuid,
  "label" text,
  "offset" integer NOT NULL CHECK ("offset" >= 0),
  "minutes" integer NOT NULL CHECK ("minutes" > 0),
  "pinned" boolean NOT NULL,
  PRIMARY KEY ("projectId", "rehearsalId", "position"),
  FOREIGN KEY ("projectId", "rehearsalId") REFERENCES "Rehearsal" ON DELETE CASCADE,
  FOREIGN KEY ("projectId", "sceneId") REFERENCES "Scene" ON DELETE CASCADE
);
CREATE INDEX ON "AgendaEntry" ("projectId", "sceneId");

CREATE TABLE "CallSheet" (
  "projectId" uuid NOT NULL,
  "rehearsalId" uuid NOT NULL,
  "publishedAt" timestamptz(3) NOT NULL,
  "slot" text NOT NULL,
  "entries" jsonb NOT NULL,
  PRIMARY KEY ("projectId", "rehearsalId"),
  FOREIGN KEY ("projectId", "rehearsalId") REFERENCES "Rehearsal" ON DELETE CASCADE
);

CREATE TABLE "CalendarFeed" (
  "projectId" uuid NOT NULL,
  "memberId" uuid NOT NULL,
  "secretHash" text NOT NULL,
  "createdAt" timestamptz(3) NOT NULL DEFAULT now(),
  PRIMARY KEY ("projectId", "memberId"),
  UNIQUE ("projectId", "secretHash"),
  FOREIGN KEY ("projectId", "memberId") REFERENCES "Member" ON DELETE CASCADE
);

CALL isolate_by_project('Script', 'AgendaEntry', 'CallSheet', 'CalendarFeed');
