import { execFileSync } from "node:child_process";
import { mkdirSync, writeFileSync } from "node:fs";
import path from "node:path";
import { pathToFileURL } from "node:url";
import { buildSync } from "esbuild";
import { readSheet } from "read-excel-file/node";
import { apiClient } from "./support/client";
import { expect, newProject, site, test } from "./support/fixtures";

/** Inside the checkout, so that the client finds its runtime. It must compile, strictly. */
async function generateClient() {
  const folder = test.info().outputPath("client");
  const [spec, source, compiled] = ["openapi.json", "api.ts", "api.mjs"].map((name) =>
    path.join(folder, name),
  );
  mkdirSync(folder, { recursive: true });
  writeFileSync(spec, JSON.stringify(await apiClient(site()).get("/openapi.json")));
  execFileSync("npx", ["oazapfts", "--argumentStyle", "object", spec, source]);
  execFileSync("npx", ["tsc", "--ignoreConfig", "--noEmit", "--strict", "--skipLibCheck", source], {
    stdio: "inherit",
  });
  buildSync({ entryPoints: [source], outfile: compiled, format: "esm" });
  return import(pathToFileURL(compiled).href);
}

async function ok(call) {
  const { status, data } = await call;
  expect(status, JSON.stringify(data)).toBeLessThan(300);
  return data;
}

const titles = ({ data }) => data.map(({ title }) => title);

test("a client generated from the document creates, changes, filters, uploads, downloads and reads errors", async () => {
  test.slow();
  const api = await generateClient();
  const { owner, projectId } = await newProject({ template: "blank" });
  api.defaults.baseUrl = site() + api.defaults.baseUrl;
  expect(await api.getProject({ projectId })).toMatchObject({
    status: 401,
    data: { error: { code: "unauthenticated" } },
  });
  api.defaults.headers = { Authorization: `Bearer ${owner.token}` };

  const { id: typeId } = await ok(api.createType({ projectId, body: { name: "Prop" } }));
  const { id: fieldId } = await ok(
    api.createField({ projectId, typeId, body: { name: "Count", kind: "number" } }),
  );
  const { id: boxId } = await ok(api.createBox({ projectId, body: { name: "Shelf" } }));
  const { id, version } = await ok(api.createItem({ projectId, body: { typeId, boxId, title: "Sword" } }));
  const change = { projectId, id, body: { version, values: { [fieldId]: 3 } } };
  expect((await ok(api.updateItem(change))).values[fieldId]).toBe(3);
  expect(await api.updateItem(change)).toMatchObject({ status: 409, data: { error: { code: "stale" } } });

  const file = new Blob(["How many,Shelf,What\n12,top,Crown\n40,low,Goblet\n"]);
  const upload = (rest) => ok(api.importItems({ projectId, id: typeId, body: { file, boxId, ...rest } }));
  const targets = async (columns) =>
    (await upload({ columns, preview: true, encoding: null })).columns.map(({ into }) => into);
  expect(await targets([fieldId, null, "title"])).toEqual([fieldId, null, "title"]);
  expect(await upload({ columns: [fieldId, null, "title"] })).toMatchObject({ imported: 2 });

  const filter = [
    { fieldId, op: "min", value: 10 },
    { fieldId, op: "max", value: 20 },
  ];
  expect(titles(await ok(api.listItems({ projectId, typeId, limit: 2 })))).toEqual(["Crown", "Goblet"]);
  expect(titles(await ok(api.listItems({ projectId, typeId, filter })))).toEqual(["Crown"]);
  expect(await api.listItems({ projectId, typeId, filter: [{ fieldId, op: "like" }] })).toMatchObject({
    status: 422,
    data: { error: { fields: { filter: expect.any(String) } } },
  });

  const download = (format) => ok(api.exportItems({ projectId, id: typeId, filter, format }));
  expect((await (await download("csv")).text()).trim().split(/\r?\n/)).toEqual(["Title,Count", "Crown,12"]);
  expect(await readSheet(Buffer.from(await (await download("xlsx")).arrayBuffer()))).toEqual([
    ["Title", "Count"],
    ["Crown", 12],
  ]);
  expect(await ok(api.exportAudit({ projectId }))).toContain("item.created");
  expect((await ok(api.downloadProject({ projectId }))).project.id).toBe(projectId);

  const script = new File(["INT. SHIP - DAY\n\nARIEL\nAll hail.\n"], "play.fountain");
  const [{ key }] = (await ok(api.importScript({ projectId, body: { file: script, preview: true } })))
    .characters;
  await ok(
    api.importScript({ projectId, body: { file: script, adjustments: { characters: { [key]: "Spirit" } } } }),
  );
  expect((await ok(api.listCharacters({ projectId }))).data).toMatchObject([{ name: "Spirit" }]);

  expect((await api.deleteItem({ projectId, id })).status).toBe(204);
  expect(await api.getItem({ projectId, id })).toMatchObject({
    status: 404,
    data: { error: { code: "not_found" } },
  });
});

test("a filter in any other form is understood or refused, never ignored", async () => {
  const { owner, base } = await newProject({ template: "blank" });
  const post = async (path, body) => (await owner.api.post(base + path, body)).id;
  const [typeId, boxId] = [await post("/types", { name: "Prop" }), await post("/boxes", { name: "Shelf" })];
  const fieldId = await post(`/types/${typeId}/fields`, { name: "Count", kind: "number" });
  for (const count of [1, 2, 3])
    await post("/items", { typeId, boxId, title: `No. ${count}`, values: { [fieldId]: count } });
  const [min, max] = ["min", "max"].map((op) => JSON.stringify({ fieldId, op, value: 2 }));

  expect(titles(await owner.api.get(`${base}/items?typeId=${typeId}&filter=${min}&filter=${max}`))).toEqual([
    "No. 2",
  ]);
  expect(titles(await owner.api.get(`${base}/items?typeId=${typeId}&filter=${min}&unheard=1`))).toEqual([
    "No. 2",
    "No. 3",
  ]);
  for (const query of [
    `fieldId=${fieldId}&op=min&value=2`,
    `filter[0][fieldId]=${fieldId}&filter[0][op]=filled`,
    `filter.0.fieldId=${fieldId}&filter.0.op=filled`,
    `0[fieldId]=${fieldId}&0[op]=filled`,
    `filter[]=${min}`,
    `filter=[${min}]&filter=[${max}]`,
    `filter=fieldId,${fieldId},op,filled`,
    "filter=[object Object]",
  ])
    for (const route of [`/items?typeId=${typeId}&`, `/types/${typeId}/export?`])
      expect(await owner.api.send("GET", base + route + query), query).toMatchObject({
        status: 422,
        body: { error: { fields: { filter: expect.any(String) } } },
      });
});

test("the document requires the bodies that are needed, and has every structured parameter as JSON", async () => {
  const { paths } = await apiClient(site()).get("/openapi.json");
  const routes = Object.values(paths).flatMap(Object.values);
  const optional = routes.filter(({ requestBody }) => requestBody && !requestBody.required);
  expect(
    optional.filter(({ requestBody }) => requestBody.content["application/json"]?.schema.required),
  ).toEqual([]);
  expect(paths["/projects/{projectId}/script-imports"].post.requestBody.required).toBe(true);
  expect(optional.map(({ operationId }) => operationId)).toContain("createJoinLink");
  const plain = routes.flatMap(({ parameters = [] }) => parameters).filter(({ schema }) => schema);
  expect(
    plain.filter(({ schema }) => /"type":"(array|object|null)"|\$ref/.test(JSON.stringify(schema))),
  ).toEqual([]);
});
