CREATE TABLE "User" (
  "id" uuid PRIMARY KEY,
  "username" text NOT NULL,
  "usernameKey" text NOT NULL UNIQUE,
  "name" text NOT NULL,
  "email" text UNIQUE,
  "emailVerifiedAt" timestamptz(3),
  "siteAdmin" boolean NOT NULL DEFAULT false,
  "suspendedAt" timestamptz(3),
  "createdAt" timestamptz(3) NOT NULL DEFAULT now(),
  CHECK ("email" IS NOT NULL OR "emailVerifiedAt" IS NULL)
);

CREATE TABLE "Password" (
  "userId" uuid PRIMARY KEY REFERENCES "User" ON DELETE CASCADE,
  "hash" text NOT NULL
);

CREATE TABLE "Session" (
  "id" uuid PRIMARY KEY,
  "userId" uuid NOT NULL REFERENCES "User" ON DELETE CASCADE,
  "secretHash" text NOT NULL UNIQUE,
  "device" text NOT NULL,
  "address" text NOT NULL,
  "createdAt" timestamptz(3) NOT NULL DEFAULT now(),
  "lastUsedAt" timestamptz(3) NOT NULL DEFAULT now(),
  "expiresAt" timestamptz(3) NOT NULL
);
CREATE INDEX ON "Session" ("userId");

CREATE TABLE "ApiToken" (
  "id" uuid PRIMARY KEY,
  "userId" uuid NOT NULL REFERENCES "User" ON DELETE CASCADE,
  "name" text NOT NULL,
  "secretHash" text NOT NULL UNIQUE,
  "onlyProjectId" uuid,
  "onlyPermissions" jsonb,
  "createdAt" timestamptz(3) NOT NULL DEFAULT now(),
  "lastUsedAt" timestamptz(3),
  "expiresAt" timestamptz(3)
);
CREATE INDEX ON "ApiToken" ("userId");
CREATE INDEX ON "ApiToken" ("onlyProjectId");

CREATE TYPE "LinkPurpose" AS ENUM ('verify_email', 'reset_password', 'site_setup');

CREATE TABLE "AccountLink" (
  "secretHash" text PRIMARY KEY,
  "purpose" "LinkPurpose" NOT NULL,
  "userId" uuid REFERENCES "User" ON DELETE CASCADE,
  "expiresAt" timestamptz(3) NOT NULL,
  CHECK (("userId" IS NULL) = ("purpose" = 'site_setup'))
);
CREATE INDEX ON "AccountLink" ("userId");

CREATE TABLE "SiteEvent" (
  "id" uuid PRIMARY KEY,
  "at" timestamptz(3) NOT NULL DEFAULT now(),
  "authorId" uuid,
  "authorName" text NOT NULL,
  "via" text,
  "action" text NOT NULL,
  "subjectId" text NOT NULL,
  "subjectName" text NOT NULL,
  -- Not jsonb, which would lose the order in which a thing's values are listed.
  "before" json,
  "after" json
);

CREATE TABLE "OutboxMail" (
  "id" uuid PRIMARY KEY,
  "kind" text NOT NULL,
  "recipient" text NOT NULL,
  "about" jsonb NOT NULL,
  "attempts" integer NOT NULL DEFAULT 0,
  "dueAt" timestamptz(3) NOT NULL DEFAULT now(),
  "lastError" text
);
CREATE INDEX ON "OutboxMail" ("dueAt");

CREATE TABLE "RateLimit" (
  "key" varchar(255) PRIMARY KEY,
  "points" integer NOT NULL DEFAULT 0,
  "expire" bigint
);

CREATE TABLE "Secret" (
  "name" text PRIMARY KEY,
  "value" text NOT NULL
);
