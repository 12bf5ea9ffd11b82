import type { ReactNode } from "react";
import { Badge, type Tone } from "@/components/ui/badge";
import { CopyButton } from "@/components/ui/copy";
import { Card, EmptyState, Section } from "@/components/ui/layout";
import type { Status } from "@/lib/stage/attendance/answer";
import type { AnswerView } from "@/lib/stage/attendance/schemas";

interface Props {
  heading: string;
  actors: { id: string; name: string }[];
  answers: AnswerView[];
}

const LISTS: [Status | undefined, string, Tone][] = [
  ["absent", "Absent", "bad"],
  ["partial", "Partly there", "warn"],
  [undefined, "No answer", "plain"],
  ["present", "Present", "good"],
];

function remarks(answer: AnswerView | undefined): string {
  const windows = answer?.windows.map(({ from, to }) => `${from}–${to}`).join(", ");
  return [windows, answer?.note, answer?.needsConfirmation && "to be confirmed"].filter(Boolean).join("; ");
}

export function WhoComes({ heading, actors, answers }: Props): ReactNode {
  const answerOf = new Map(answers.map((answer) => [answer.actorId, answer]));
  const lists = LISTS.map(([status, title, tone]) => ({
    ...{ status, title, tone },
    people: actors
      .filter(({ id }) => answerOf.get(id)?.status === status)
      .map(({ id, name }) => ({ id, name, remarks: remarks(answerOf.get(id)) })),
  }));
  const lines = lists
    .filter(({ status }) => status !== "present")
    .map(
      ({ title, people }) =>
        `${title}: ${people.map((person) => person.name + (person.remarks && ` (${person.remarks})`)).join(", ") || "nobody"}`,
    );
  return (
    <Section
      title="Who is coming"
      actions={actors.length > 0 && <CopyButton label="Copy as text" text={[heading, ...lines].join("\n")} />}
    >
      {actors.length === 0 ? (
        <EmptyState title="No actors yet">Add them on the Actors page.</EmptyState>
      ) : (
        <Card className="grid grid-cols-2 gap-4 md:grid-cols-4">
          {lists.map(({ title, tone, people }) => (
            <div key={title} className="min-w-0">
              <Badge tone={tone}>
                {title}: {people.length}
              </Badge>
              <ul aria-label={title} className="mt-2 flex flex-col gap-1 wrap-anywhere">
                {people.map((person) => (
                  <li key={person.id}>
                    {person.name} <span className="block text-[13px] text-muted">{person.remarks}</span>
                  </li>
                ))}
              </ul>
            </div>
          ))}
        </Card>
      )}
    </Section>
  );
}
