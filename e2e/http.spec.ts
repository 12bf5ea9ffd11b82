import { actionRequest, apiClient, newAccount, sessionCookie } from "./support/client";
import { expect, newProject, site, test } from "./support/fixtures";

test("the API keeps to its conventions", async () => {
  const { owner, base } = await newProject();
  const { send } = owner.api;
  const created = await send("POST", `${base}/actors`, { name: "Ann" });
  expect(created).toMatchObject({ status: 201, body: { id: expect.any(String), name: "Ann", version: 1 } });
  const actor = `${base}/actors/${created.body.id}`;
  await send("POST", `${base}/actors`, { name: "Bo" });

  const first = await owner.api.get(`${base}/actors?limit=1`);
  expect(await owner.api.get(`${base}/actors?limit=1&cursor=${first.nextCursor}`)).toMatchObject({
    data: [{ name: "Bo" }],
    nextCursor: null,
  });
  expect((await send("PATCH", actor, { ...created.body, name: "Anne" })).status).toBe(200);
  expect(await send("PATCH", actor, created.body)).toMatchObject({
    status: 409,
    body: { error: { code: "stale" } },
  });
  expect(
    (await apiClient(site()).send("GET", actor, undefined, { Authorization: `Token ${owner.token}` })).status,
  ).toBe(200);
  expect((await send("HEAD", actor)).status).toBe(200);
  expect((await send("PUT", actor, {})).headers.get("allow")).toBe("DELETE, GET, PATCH");
  expect((await send("DELETE", actor)).status).toBe(204);
  expect((await send("GET", actor)).status).toBe(404);
});

test("bad requests get a 4xx in the error format, and write nothing", async () => {
  const { owner, base } = await newProject();
  const other = await newProject();
  const actors = `${base}/actors`;
  const cases = [
    [422, "POST", actors, "{not json"],
    [422, "POST", actors, "[]"],
    [422, "POST", actors, "null"],
    [422, "POST", actors, Buffer.from('{"name":"caf\xe9"}', "latin1")],
    [422, "POST", actors, { name: "a\0b" }],
    [422, "POST", actors, { name: "x".repeat(201) }],
    [422, "POST", actors, { name: "Ann", projectId: other.projectId }],
    [413, "POST", actors, { name: "x".repeat(3_000_000) }],
    [422, "GET", `${actors}?limit=501`],
    [422, "GET", `${actors}?cursor=%00`],
    [404, "GET", `${actors}/%00`],
    [404, "GET", `${actors}/1%20OR%201=1`],
    [404, "GET", "/projects/nonsense/actors"],
    [404, "GET", "/no/such/route"],
  ];
  for (const [status, method, path, body] of cases) {
    const error = { code: expect.any(String), message: expect.any(String) };
    expect(await owner.api.send(method, path, body), `${method} ${path}`).toMatchObject({
      status,
      body: { error },
    });
  }
  expect((await owner.api.get(actors)).data).toEqual([]);
  expect((await apiClient(site(), "wrong").send("GET", actors)).status).toBe(401);
  expect((await apiClient(site()).send("GET", actors)).status).toBe(401);
});

test("malformed page requests and server actions get a 4xx", async () => {
  const { owner, base, projectId } = await newProject();
  const cookie = await sessionCookie(site(), owner.username);
  for (const path of [
    "/projects/%00",
    "/projects/%E0%A4%A",
    `${base}/actors/%00`,
    "/api/v1/projects/%E0%A4%A",
  ]) {
    expect(String((await fetch(site() + path, { headers: { cookie } })).status), path).toMatch(/^4/);
  }
  const { path, headers, data } = actionRequest("createActor", { projectId, name: "Ann" });
  const post = async (body, extra = {}) =>
    (await fetch(site() + path, { method: "POST", headers: { ...headers, cookie, ...extra }, body })).status;
  expect(await post("{not json")).toBe(422);
  expect(await post('"text"')).toBe(422);
  expect(await post('["$1"]')).toBe(422);
  expect(await post("x".repeat(2_000_000))).toBe(413);
  expect(
    await post(data, { Origin: "https://elsewhere.invalid", "X-Forwarded-Host": "elsewhere.invalid" }),
  ).toBe(403);
  expect((await owner.api.get(`${base}/actors`)).data).toEqual([]);
  expect(await post(data, { Origin: site() })).toBe(200);
  expect((await owner.api.get(`${base}/actors`)).data).toHaveLength(1);
});

test("calls with the session cookie must come from this site", async () => {
  const cookie = await sessionCookie(site(), (await newAccount(site())).username);
  const create = async (headers) =>
    (await apiClient(site()).send("POST", "/projects", { name: "X" }, { cookie, ...headers })).status;
  expect([
    await create({}),
    await create({ Origin: "https://elsewhere.invalid" }),
    await create({ Origin: "null" }),
  ]).toEqual([403, 403, 403]);
  expect(await create({ Origin: site() })).toBe(201);
});

test("forwarded headers do not get around the limit on wrong passwords", async () => {
  const { username } = await newAccount(site());
  const statuses = [];
  for (let attempt = 0; attempt < 11; attempt++) {
    const forged = `203.0.113.${attempt}`;
    const answer = await apiClient(site()).send(
      "POST",
      "/tokens",
      { username, password: "wrong" },
      { "X-Forwarded-For": forged, "X-Greenroom-Address": forged },
    );
    statuses.push(`${answer.status} ${answer.headers.has("retry-after")}`);
  }
  expect(statuses).toEqual([...Array(10).fill("401 false"), "429 true"]);
});

test("pages carry a content security policy with a fresh nonce, and the usual headers", async () => {
  const [first, second] = [await fetch(`${site()}/sign-in`), await fetch(`${site()}/sign-in`)];
  const nonce = (response) => /'nonce-([^']+)'/.exec(response.headers.get("content-security-policy"))[1];
  expect(nonce(first)).not.toBe(nonce(second));
  const scripts = (await first.text()).match(/<script[^>]*>/g);
  expect(scripts.filter((tag) => !tag.includes(`nonce="${nonce(first)}"`))).toEqual([]);
  expect(Object.fromEntries(first.headers)).toMatchObject({
    "x-content-type-options": "nosniff",
    "x-frame-options": "DENY",
    "referrer-policy": "same-origin",
    "cache-control": expect.stringContaining("no-store"),
  });
});

test("the OpenAPI document describes the routes, and health answers", async () => {
  const { openapi, paths } = await apiClient(site()).get("/openapi.json");
  expect(openapi).toBe("3.1.0");
  expect(Object.keys(paths["/projects/{projectId}/actors/{id}"]).sort()).toEqual(["delete", "get", "patch"]);
  expect(
    paths["/projects/{projectId}/actors"].post.requestBody.content["application/json"].schema,
  ).toMatchObject({
    required: ["name"],
    properties: { name: { type: "string", maxLength: 200 } },
  });
  expect((await fetch(`${site()}/api/health`)).status).toBe(200);
});
