import { listSessions } from "@/lib/accounts/sessions";
import { invite } from "@/lib/invitations/operations";
import { removeMember } from "@/lib/members/operations";
import { createActor } from "@/lib/stage/cast/actors";
import { createCharacter } from "@/lib/stage/cast/characters";
import { person, project, signIn, tokenOf, visitor } from "../support/people";

/** A project with one of everything. */
async function furnish({ projectId, owner, add }: Awaited<ReturnType<typeof project>>, invitee: string) {
  const make = async (operation, input) => (await operation.call(owner, { projectId, ...input })).id;
  const memberId = (await add("viewer")).memberId;
  const actorId = await make(createActor, { name: "Ann", memberId });
  const characterId = await make(createCharacter, { name: "Ariel", actorId });
  return {
    projectId,
    memberId,
    actorId,
    characterId,
    invitationId: await make(invite, { invitee }),
  };
}

/** Two projects with one owner, so that only the walls keep her from mixing them up. */
export async function buildWorld() {
  const home = await project();
  const { owner, projectId, add } = home;
  const outsider = await person("Outsider");
  const removed = await add("admin");
  await removeMember.call(owner, { projectId, id: removed.memberId });
  const callers = {
    signedOut: visitor(),
    outsider,
    removed,
    guest: await add("guest"),
    viewer: await add("viewer"),
    editor: await add("editor"),
    admin: await add("admin"),
    owner,
  };
  await signIn(owner.username);
  const ids = await furnish(home, outsider.username);
  const foreign = await furnish(await project({ name: "Another" }, owner), outsider.username);
  return {
    callers,
    foreign,
    ids,
    stranger: await person("Stranger"),
    ownersTokenId: (await tokenOf(owner)).tokenId,
    ownersSessionId: (await listSessions.call(owner, {})).data[0]!.id,
  };
}

export type World = Awaited<ReturnType<typeof buildWorld>>;
