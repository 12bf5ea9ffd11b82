import { randomBytes } from "node:crypto";
import { readFileSync } from "node:fs";

export const PASSWORD = "break a leg";

export const uniqueName = (stem: string) => `${stem}-${randomBytes(3).toString("hex")}`;

/** The API, as an outside program calls it. */
export function apiClient(url: string, token?: string) {
  async function send(method: string, path: string, body?: unknown, headers = {}) {
    const raw = body instanceof FormData || body instanceof Uint8Array || typeof body === "string";
    const response = await fetch(`${url}/api/v1${path}`, {
      method,
      headers: { ...(token && { Authorization: `Bearer ${token}` }), ...headers },
      body: raw ? body : JSON.stringify(body),
    });
    const text = await response.text();
    const json = text && response.headers.get("content-type")?.includes("json");
    return { status: response.status, headers: response.headers, body: json ? JSON.parse(text) : text };
  }
  const expecting = (method: string) => async (path: string, body?: unknown) => {
    const answer = await send(method, path, body);
    if (answer.status >= 300)
      throw new Error(`${method} ${path}: ${answer.status} ${JSON.stringify(answer.body)}`);
    return answer.body;
  };
  return {
    send,
    get: expecting("GET"),
    post: expecting("POST"),
    put: expecting("PUT"),
    patch: expecting("PATCH"),
    delete: expecting("DELETE"),
  };
}

export async function existingAccount(url: string, username: string) {
  const { token } = await apiClient(url).post("/tokens", { username, password: PASSWORD });
  return { username, token, api: apiClient(url, token) };
}

export async function newAccount(url: string, name = "Someone") {
  const username = uniqueName(name.split(" ")[0].toLowerCase());
  const { id } = await apiClient(url).post("/accounts", { username, name, password: PASSWORD });
  return { id, name, ...(await existingAccount(url, username)) };
}

type Account = Awaited<ReturnType<typeof existingAccount>>;

/** Returns the new member's id. */
export async function bringIn(owner: Account, base: string, who: Account, role: string) {
  const { id } = await owner.api.post(`${base}/invitations`, { invitee: who.username, role });
  return (await who.api.post(`/invitations/${id}/accept`)).memberId;
}

/** The request that a page would send to call a server action. */
export function actionRequest(name: string, input: unknown) {
  const { node } = JSON.parse(readFileSync(".next/server/server-reference-manifest.json", "utf8"));
  const [id, { workers }] = Object.entries(node).find(([, entry]) => entry.exportedName === name)!;
  const path =
    Object.keys(workers)[0]
      .replace(/^app|\/\(\w+\)|\/page$/g, "")
      .replace(/\[\w+\]/g, input?.projectId ?? "x") || "/";
  return {
    path,
    headers: { "Next-Action": id, "Content-Type": "text/plain", Accept: "text/x-component" },
    data: JSON.stringify([input]),
  };
}

/** Signs in without the form, and returns the Cookie header to send. */
export async function sessionCookie(url: string, username: string) {
  const { path, headers, data } = actionRequest("signIn", { username, password: PASSWORD });
  const response = await fetch(url + path, { method: "POST", headers, body: data });
  await response.text();
  return response.headers
    .getSetCookie()
    .map((cookie) => cookie.split(";")[0])
    .join("; ");
}
