import { expect, test } from "vitest";
import { refusal } from "@/test/support/people";
import { library } from "@/test/support/records";
import { createField, deleteField, listFields, updateField } from "./fields";
import { deleteType } from "./operations";

async function sizes(settings, values) {
  const site = await library();
  await site.type("Hat", { Size: settings, Colour: "text" });
  await site.box("Store");
  for (const [index, Size] of values.entries())
    await site.item("Hat", "Store", `Hat ${index}`, { Size, Colour: "red" });
  return { ...site, field: { typeId: site.id.Hat, id: site.id["Hat.Size"] } };
}

test("a change of kind says how many values it would lose, and converts the rest", async () => {
  const { run, field, rows, titles, owner } = await sizes("text", ["57", "large", "07.5"]);
  expect(await refusal(run(updateField, { ...field, kind: "number" }))).toMatchObject({
    status: 409,
    message: expect.stringContaining("2 values"),
  });
  expect((await rows()).map((row) => row[1])).toEqual(["57", "large", "07.5"]);
  await run(updateField, { ...field, kind: "number", confirm: true });
  expect((await rows()).map((row) => row[1])).toEqual([57, null, 7.5]);
  expect(await titles(owner, { q: "large" })).toEqual([]);
  expect(await titles(owner, { q: "red" })).toHaveLength(3);
});

test("renaming a choice keeps the items' values, and search follows", async () => {
  const { run, field, titles, owner } = await sizes({ kind: "choice", choices: ["S", "L"] }, ["S", "L"]);
  await run(updateField, { ...field, choices: ["Small", "L"], renamedChoices: { S: "Small" } });
  expect(await titles(owner, { q: "small" })).toEqual(["Hat 0"]);
});

test("a removed field's values do not come back in the next new field", async () => {
  const { run, field, rows, titles, owner } = await sizes("text", ["secret"]);
  expect((await refusal(run(deleteField, field))).status).toBe(409);
  await run(deleteField, { ...field, confirm: true });
  await run(createField, { typeId: field.typeId, name: "Maker", kind: "text", position: 1 });
  expect((await run(listFields, { typeId: field.typeId })).data.map(({ name }) => name)).toEqual([
    "Maker",
    "Colour",
  ]);
  expect(await rows()).toEqual([["Hat 0", null, "red"]]);
  expect(await titles(owner, { q: "secret" })).toEqual([]);
});

test("a type goes only when nothing links to it, and its items only when confirmed", async () => {
  const { run, id, item, rows } = await library("clinic");
  await item("Visit", "Visits", "V", { Patient: await item("Patient", "Patients", "P") });
  expect((await refusal(run(deleteType, { id: id.Patient, confirm: true }))).message).toContain(
    "links to this type",
  );
  expect((await refusal(run(deleteType, { id: id.Visit }))).message).toContain("1 item");
  await run(deleteType, { id: id.Visit, confirm: true });
  expect((await rows()).map(([title]) => title)).toEqual(["P"]);
});
