import { notFound } from "next/navigation";
import type { ReactNode } from "react";
import { ActorControls } from "@/components/stage/cast/actors";
import { Facts, Page } from "@/components/ui/layout";
import { LinkList } from "@/components/ui/link";
import { load, type ProjectPageProps } from "@/lib/operation/page";
import { castPage } from "@/lib/stage/cast/pages";
import * as actions from "../../cast-actions";

export const metadata = { title: "Actor" };

export default async function ActorPage({ params }: ProjectPageProps<{ id: string }>): Promise<ReactNode> {
  const { projectId, id } = await params;
  const cast = await load(castPage, { projectId });
  const actor = cast.actors.find((candidate) => candidate.id === id) ?? notFound();
  const member = cast.members.filter((candidate) => candidate.id === actor.memberId);
  const base = `/projects/${projectId}`;
  return (
    <Page
      title={actor.name}
      back={{ href: `${base}/actors`, label: "Actors" }}
      actions={<ActorControls actor={actor} cast={cast} actions={{ ...actions }} />}
    >
      <Facts
        facts={[
          ["Short name", actor.shortName],
          [
            "Plays",
            <LinkList
              key="plays"
              base={`${base}/characters`}
              things={cast.characters.filter(({ actorId }) => actorId === id)}
            />,
          ],
          [
            "Member",
            <LinkList
              key="member"
              base={`${base}/members`}
              things={member}
              none={actor.memberId ? "Linked to a member" : "No account"}
            />,
          ],
          ["Weight", actor.weight],
        ]}
      />
    </Page>
  );
}
