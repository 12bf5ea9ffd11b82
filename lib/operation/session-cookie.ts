import { decode } from "next-auth/jwt";
import type { Credential } from "@/lib/access/caller";
import { hashSecret } from "@/lib/common/secrets";
import { settings } from "@/lib/common/settings";

export function authSecret(): string {
  const secret = process.env.AUTH_SECRET;
  if (!secret)
    throw new Error("AUTH_SECRET is not set. Start Greenroom with `npm start` or `greenroom start`.");
  return secret;
}

/** Browsers share cookies between ports, so each site's has its own name and copies can run side by side. */
export function sessionCookie(): { name: string; secure: boolean } {
  const secure = settings().GREENROOM_URL.startsWith("https:");
  return { name: `${secure ? "__Host-" : ""}greenroom.${hashSecret(authSecret()).slice(0, 8)}`, secure };
}

/** The session secret inside next-auth's encrypted cookie. The guard looks it up on every request. */
export async function sessionCredential(cookie: string | undefined): Promise<Credential | null> {
  if (!cookie) return null;
  const token = await decode({ token: cookie, secret: authSecret(), salt: sessionCookie().name }).catch(
    () => null,
  );
  return typeof token?.session === "string" ? { kind: "session", secret: token.session } : null;
}
