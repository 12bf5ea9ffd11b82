import { byName, sortBy } from "@/lib/common/order";
import type { ProjectDb } from "@/lib/db/handles";
import type { Actor, Character } from "./schemas";

export const withoutProject = { projectId: true } as const;

export async function readActors(db: ProjectDb): Promise<Actor[]> {
  return sortBy(await db.actor.findMany({ omit: withoutProject }), byName);
}

export function readCharacters(db: ProjectDb): Promise<Character[]> {
  return db.character.findMany({ omit: withoutProject, orderBy: { position: "asc" } });
}
