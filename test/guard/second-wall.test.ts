import { readdirSync, readFileSync } from "node:fs";
import { beforeAll, describe, expect, test } from "vitest";
import { Prisma } from "@/lib/db/generated/client";
import { transaction } from "@/lib/db/transaction";
import { asSuperuser } from "../support/database";
import { refusal } from "../support/people";
import { buildWorld, type World } from "./world";

/** Every table that is not named here is taken to belong to a project, and is held to the rules. */
const SITE_TABLES = [
  ...["User", "Password", "Session", "ApiToken", "AccountLink", "SiteEvent"],
  ...["OutboxMail", "RateLimit", "Secret", "Project", "_prisma_migrations"],
];

const NAMED_PATHS = ["Invitation.my_inbox", "Member.my_memberships"];

async function ownedTables() {
  const rows = await asSuperuser(
    `SELECT tablename FROM pg_tables WHERE schemaname = 'public' AND tablename <> ALL ($1)`,
    [SITE_TABLES],
  );
  return rows.map(({ tablename }) => tablename as string);
}

async function faultsInCatalogue() {
  const rows = await asSuperuser(
    `WITH owned AS (
       SELECT c.oid, relname, relrowsecurity AND relforcerowsecurity AS forced,
         (SELECT attnum FROM pg_attribute WHERE attrelid = c.oid AND attname = 'projectId') AS project
       FROM pg_class c WHERE relnamespace = 'public'::regnamespace AND relkind IN ('r', 'p', 'v', 'm') AND relname <> ALL ($1)
     )
     SELECT relname || ': row-level security is not forced' AS fault FROM owned WHERE NOT forced
     UNION ALL SELECT relname || ': no project policy' FROM owned WHERE NOT EXISTS (
       SELECT FROM pg_policies WHERE tablename = relname AND cmd = 'ALL' AND with_check IS NULL
         AND qual = '("projectId" = current_project())')
     UNION ALL SELECT relname || ': extra policy ' || policyname FROM owned JOIN pg_policies ON tablename = relname
       WHERE policyname <> 'this_project' AND NOT (cmd = 'SELECT' AND relname || '.' || policyname = ANY ($2))
     UNION ALL SELECT relname || ': primary key does not start with projectId' FROM owned WHERE NOT EXISTS (
       SELECT FROM pg_constraint WHERE conrelid = owned.oid AND contype = 'p' AND conkey[1] = project)
     UNION ALL SELECT f.relname || ': plain foreign key to ' || t.relname
       FROM pg_constraint JOIN owned f ON f.oid = conrelid JOIN owned t ON t.oid = confrelid
       WHERE contype = 'f' AND (conkey[1] IS DISTINCT FROM f.project OR confkey[1] IS DISTINCT FROM t.project)
     UNION ALL SELECT relname || ': unique across projects' FROM owned JOIN pg_index ON indrelid = owned.oid
       WHERE indisunique AND NOT COALESCE(project = ANY (indkey), false)`,
    [SITE_TABLES, NAMED_PATHS],
  );
  return rows.map(({ fault }) => fault).sort();
}

let world: World;
beforeAll(async () => void (world = await buildWorld()));

const inHome = (work) => transaction("write", { project: world.ids.projectId }, work);

describe("the catalogue", () => {
  test("only the function that blanks a log runs with its owner's rights, which could pass the policies by", async () => {
    const functions = await asSuperuser(
      `SELECT proname, prosecdef FROM pg_proc WHERE pronamespace = 'public'::regnamespace`,
    );
    expect(functions).toContainEqual({ proname: "rights_graph", prosecdef: false });
    expect(functions.filter(({ prosecdef }) => prosecdef)).toEqual([
      { proname: "blank_log", prosecdef: true },
    ]);
  });

  test("shows every project-owned table walled in", async () => {
    expect(await ownedTables()).toContain("Actor");
    expect(await faultsInCatalogue()).toEqual([]);
  });

  test("would show a careless table", async () => {
    await asSuperuser(`
      CREATE TABLE "Careless" ("id" uuid PRIMARY KEY, "projectId" uuid, "parentId" uuid REFERENCES "Careless");
      CREATE POLICY open ON "Careless" USING (true)`);
    const faults = await faultsInCatalogue();
    await asSuperuser(`DROP TABLE "Careless"`);
    expect(faults).toEqual([
      "Careless: extra policy open",
      "Careless: no project policy",
      "Careless: plain foreign key to Careless",
      "Careless: primary key does not start with projectId",
      "Careless: row-level security is not forced",
      "Careless: unique across projects",
    ]);
  });

  test("has the same tables and columns as the Prisma schema", async () => {
    const columns = await asSuperuser(`
      SELECT table_name || '.' || column_name AS name FROM information_schema.columns
      WHERE table_schema = 'public' AND table_name <> '_prisma_migrations'`);
    const schema = readdirSync("prisma/schema")
      .map((file) => readFileSync(`prisma/schema/${file}`, "utf8"))
      .join("");
    const fields = [...schema.matchAll(/^model (\w+)/gm)].flatMap(([, model]) =>
      Object.keys(Prisma[`${model}ScalarFieldEnum`]).map((field) => `${model}.${field}`),
    );
    expect(columns.map(({ name }) => name).sort()).toEqual(fields.sort());
  });
});

describe("a query with no where", () => {
  test("returns all of one project's rows and no others, from every table", async () => {
    const { projectId } = world.ids;
    for (const table of await ownedTables()) {
      const stored = await asSuperuser(`SELECT "projectId" FROM "${table}"`);
      const own = stored.filter((row) => row.projectId === projectId);
      expect(await inHome((db) => db.$queryRawUnsafe(`SELECT "projectId" FROM "${table}"`)), table).toEqual(
        own,
      );
    }
    expect(await inHome((db) => db.actor.findMany({ select: { id: true } }))).toContainEqual({
      id: world.ids.actorId,
    });
    expect(await inHome((db) => db.project.findMany({ select: { id: true } }))).toEqual([{ id: projectId }]);
  });

  test("returns nothing without a scope, also on a connection that has had one", async () => {
    for (const table of [...(await ownedTables()), "Project"]) {
      await inHome(async () => {});
      expect(
        await transaction("read", "none", (db) => db.$queryRawUnsafe(`SELECT 1 FROM "${table}"`)),
        table,
      ).toEqual([]);
    }
  });

  test("changes one project's rows only", async () => {
    await inHome((db) => db.actor.updateMany({ data: { shortName: "swept" } }));
    expect(await asSuperuser(`SELECT DISTINCT "projectId" FROM "Actor" WHERE "shortName" = 'swept'`)).toEqual(
      [{ projectId: world.ids.projectId }],
    );
  });

  test("shows a person their own memberships and invitations, and lets them change none", async () => {
    const { outsider, editor } = world.callers;
    const seen = (who, table) => transaction("read", { person: who.id }, (db) => db[table].count());
    expect([
      await seen(editor, "member"),
      await seen(editor, "actor"),
      await seen(outsider, "member"),
    ]).toEqual([1, 0, 0]);
    expect(await seen(outsider, "invitation")).toBe(2);
    expect(await transaction("write", { person: editor.id }, (db) => db.member.deleteMany())).toEqual({
      count: 0,
    });
  });
});

describe("the database by itself", () => {
  test("refuses a reference to another project's row", async () => {
    const cast = (actorId) =>
      inHome((db) => db.character.create({ data: { name: "X", position: 9, actorId } }));
    expect(await refusal(cast(world.foreign.actorId))).toMatchObject({ status: 422 });
    expect(await cast(world.ids.actorId)).toMatchObject({ actorId: world.ids.actorId });
  });

  test("refuses to move a row to another project, or to write one there", async () => {
    const { projectId } = world.foreign;
    await expect(
      inHome((db) => db.character.updateMany({ data: { projectId, actorId: null } })),
    ).rejects.toThrow(/row-level security/);
    await expect(inHome((db) => db.actor.create({ data: { projectId, name: "X" } }))).rejects.toThrow(
      /row-level security/,
    );
  });

  test("refuses to leave a project without an owner", async () => {
    expect(
      await refusal(inHome((db) => db.memberRole.deleteMany({ where: { roleId: "owner" } }))),
    ).toMatchObject({ code: "last_owner" });
  });

  test("refuses a write in a read transaction", async () => {
    const { projectId } = world.ids;
    await expect(transaction("read", { project: projectId }, (db) => db.actor.deleteMany())).rejects.toThrow(
      /read-only/,
    );
  });

  test.each([
    `UPDATE "AuditEntry" SET "authorName" = 'x'`,
    `DELETE FROM "AuditEntry"`,
    `TRUNCATE "AuditEntry"`,
    `DELETE FROM "SiteEvent"`,
    `SELECT * FROM "Secret"`,
    `ALTER TABLE "Actor" DISABLE ROW LEVEL SECURITY`,
  ])("refuses the app's role: %s", async (statement) => {
    await expect(inHome((db) => db.$executeRawUnsafe(statement))).rejects.toThrow(
      /permission denied|must be owner/,
    );
  });
});
