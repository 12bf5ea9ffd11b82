import { expect, test } from "vitest";
import { clientAddress } from "./client-address";

test.each([
  [0, "203.0.113.9", "127.0.0.1"],
  [1, undefined, "127.0.0.1"],
  [1, "198.51.100.1, 203.0.113.9", "203.0.113.9"],
  [2, "192.0.2.1, 198.51.100.1, 203.0.113.9", "198.51.100.1"],
  [1, "203.0.113.9:4711", "203.0.113.9"],
  [1, "[2001:db8::1]:4711", "2001:db8::1"],
  [1, "nonsense", "127.0.0.1"],
])("with %i trusted proxies and X-Forwarded-For %j, the client is %s", (proxies, header, client) => {
  expect(clientAddress("127.0.0.1", header, proxies)).toBe(client);
});
