import { isIP } from "node:net";

/**
 * Who is calling. Each trusted proxy appends the address that it saw to X-Forwarded-For, so the
 * client is that many entries from the end. Whatever stands before is the client's own invention.
 */
export function clientAddress(
  peer: string,
  forwardedFor: string | undefined,
  trustedProxies: number,
): string {
  if (trustedProxies === 0 || !forwardedFor) return peer;
  const hops = forwardedFor
    .split(",")
    .map((hop) => hop.trim().replace(/^\[(.*)\](:\d+)?$|^([\d.]+):\d+$/, "$1$3"));
  const claimed = hops[Math.max(0, hops.length - trustedProxies)] ?? "";
  return isIP(claimed) ? claimed : peer;
}
