import type { ActionsFor } from "@/lib/operation/action-types";
import type * as actors from "@/lib/stage/cast/actors";
import type * as characters from "@/lib/stage/cast/characters";
import type { Cast } from "@/lib/stage/cast/pages";

export interface CastProps {
  cast: Cast;
  actions: ActionsFor<typeof actors, "createActor" | "updateActor" | "deleteActor"> &
    ActionsFor<typeof characters, "createCharacter" | "updateCharacter" | "deleteCharacter">;
}
