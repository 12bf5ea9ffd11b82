import { endThisSession } from "@/lib/accounts/sessions";
import { signUpEveryone } from "./people";
import { seedProduction } from "./production";

/** Everything goes through the same operations as the pages, so the sample's audit log is real too. */
export async function seedDemo(): Promise<void> {
  const people = await signUpEveryone();
  await seedProduction(people);
  for (const caller of Object.values(people)) await endThisSession.call(caller, {});
}
