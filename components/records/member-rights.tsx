import type { ReactNode } from "react";
import { Section } from "@/components/ui/layout";
import { NameLink } from "@/components/ui/link";
import { List, Row } from "@/components/ui/list";
import type { RecordRights } from "@/lib/records/why";
import { LevelBadge } from "./levels";

const because = ({ paths }: { paths: { text: string }[] }): string =>
  paths.map(({ text }) => text).join("; ") || "None of their roles opens it.";

export function MemberRecordRights({
  allBoxes,
  types,
  shares,
  base,
}: RecordRights & { base: string }): ReactNode {
  if (types.length === 0) return null;
  return (
    <Section
      title="Records"
      description={`They see ${allBoxes ? "every box" : "only boxes that are shared with them, where titles show too"}. A field is listed where it differs from its type.`}
    >
      <List label="Rights on records">
        {shares.map(({ boxId, name, level, text }, index) => (
          <Row
            key={index}
            title={
              <>
                The box <NameLink href={`${base}/boxes/${boxId}`}>{name}</NameLink>
              </>
            }
            detail={text}
            actions={<LevelBadge level={level} />}
          />
        ))}
        {types.flatMap((type) => [
          <Row
            key={type.id}
            title={type.name}
            detail={because(type)}
            actions={<LevelBadge level={type.level} />}
          />,
          ...type.fields
            .filter((field) => field.level !== type.level || because(field) !== because(type))
            .map((field) => (
              <Row
                key={field.id}
                className="pl-8 sm:pl-10"
                title={field.name}
                detail={because(field)}
                actions={<LevelBadge level={field.level} />}
              />
            )),
        ])}
      </List>
    </Section>
  );
}
