import { nothing } from "@/lib/common/inputs";
import { readInbox } from "@/lib/invitations/inbox";
import { memberChoices } from "@/lib/members/choices";
import { accountQuery } from "@/lib/operation/account";
import { query } from "@/lib/operation/project";
import { readMyProjects } from "./mine";

export const homePage = accountQuery({
  who: "person",
  input: nothing,
  run: async (access) => {
    const all = await readMyProjects(access);
    return {
      username: access.person.username,
      projects: all.filter(({ restorableUntil }) => !restorableUntil),
      deleted: all.filter(({ restorableUntil }) => restorableUntil),
      invitations: (await readInbox(access)).filter(({ status }) => status === "pending"),
    };
  },
});

export const settingsPage = query({
  role: "guest",
  input: nothing,
  run: async (access) => ({ members: access.can("owners.manage") ? await memberChoices(access) : [] }),
});
