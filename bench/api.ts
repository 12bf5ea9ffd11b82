import type { Server } from "./site";

export type Call = <T = { id: string }>(method: string, path: string, body?: object) => Promise<T>;

/** Signs up over the API, which any release has, and calls it with that account's token. A refusal is a failure. */
export async function apiClient({ url }: Server, username: string): Promise<Call> {
  const headers: Record<string, string> = {};
  const call: Call = async <T>(method: string, path: string, body?: object) => {
    const response = await fetch(`${url}/api/v1${path}`, {
      method,
      headers,
      body: body && JSON.stringify(body),
    });
    const text = await response.text();
    if (!response.ok) throw new Error(`${method} ${path} answered ${response.status}: ${text}`);
    return (text ? JSON.parse(text) : undefined) as T;
  };
  const account = { username, password: "benchmarking" };
  await call("POST", "/accounts", account);
  headers.authorization = `Bearer ${(await call<{ token: string }>("POST", "/tokens", account)).token}`;
  return call;
}
