import type { FieldDesign } from "./model";
import type { Sight } from "./sight";

/** Who may read an audit entry, or one value in it. A topic that no longer exists is for owners alone. */

export const BOXES = "boxes";
export const DESIGN = "design";
export const SHARES = "shares";

/** A link's old values are titles of another type, so reading them takes both. */
export const topicOf = ({ id, kind, linkTypeId }: FieldDesign): string =>
  kind === "link" ? `${id}+${linkTypeId}` : id;

/** Someone who sees only shared boxes gets no links or moves, whose old values may lie outside those. */
export function itemTopics({ types, allBoxes }: Sight): string[] {
  const fields = [...types.values()]
    .flatMap((type) => type.fields)
    .filter(({ linkTypeId }) => !linkTypeId || (allBoxes && types.has(linkTypeId)));
  return [...types.keys(), ...fields.map(topicOf), ...(allBoxes ? [...types.keys()].map(moveTopic) : [])];
}

export const moveTopic = (typeId: string): string => `${typeId}+${BOXES}`;
