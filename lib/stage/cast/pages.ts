import { nothing } from "@/lib/common/inputs";
import { memberChoices } from "@/lib/members/choices";
import { query } from "@/lib/operation/project";
import { readActors, readCharacters } from "./rows";

export const castPage = query({
  role: "stage.view",
  input: nothing,
  run: async (access) => ({
    actors: await readActors(access.db),
    characters: await readCharacters(access.db),
    members: await memberChoices(access),
  }),
});
