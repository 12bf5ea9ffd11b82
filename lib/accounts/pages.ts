import { nothing } from "@/lib/common/inputs";
import { LIMITS } from "@/lib/common/limits";
import { mailIsSetUp } from "@/lib/mail/outbox";
import { accountQuery } from "@/lib/operation/account";
import { readMyProjects } from "@/lib/projects/mine";
import { readProfile } from "./operations";
import { readSessions } from "./sessions";
import { readTokens } from "./tokens";

export const accountPage = accountQuery({
  who: "person",
  input: nothing,
  run: async (access) => {
    const all = { limit: LIMITS.pageSize };
    return {
      me: await readProfile(access.db, access.person.id),
      sessions: (await readSessions(access, all)).data,
      tokens: (await readTokens(access, all)).data,
      projects: (await readMyProjects(access)).flatMap(({ id, name, restorableUntil }) =>
        restorableUntil ? [] : { id, name },
      ),
      sendsMail: mailIsSetUp(),
    };
  },
});
