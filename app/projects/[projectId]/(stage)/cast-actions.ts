"use server";

import { action } from "@/lib/operation/action";
import * as actors from "@/lib/stage/cast/actors";
import * as characters from "@/lib/stage/cast/characters";

export const createActor = action(actors.createActor);
export const updateActor = action(actors.updateActor);
export const deleteActor = action(actors.deleteActor);
export const createCharacter = action(characters.createCharacter);
export const updateCharacter = action(characters.updateCharacter);
export const deleteCharacter = action(characters.deleteCharacter);
