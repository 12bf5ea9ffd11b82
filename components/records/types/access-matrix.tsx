"use client";

import { clsx } from "clsx";
import { useOptimistic, type ReactNode } from "react";
import { useProject } from "@/components/shell/project-context";
import { TONES } from "@/components/ui/badge";
import { Grid } from "@/components/ui/grid";
import { useSubmit } from "@/components/ui/use-submit";
import { LEVELS, type Level } from "@/lib/access/parts";
import type { ActionResult } from "@/lib/operation/action-types";
import type { FieldView, TypeView } from "@/lib/records/types/schemas";
import { LEVEL_NAMES, LEVEL_TONES, LevelBadge } from "../levels";
import type { DesignProps } from "./types";

type Part = TypeView | FieldView;

export function AccessMatrix({ type, roles, actions }: DesignProps & { type: TypeView }): ReactNode {
  const { projectId } = useProject();
  const { busy, submit } = useSubmit();
  const parts: Part[] = [type, ...type.fields];
  const [access, show] = useOptimistic(Object.fromEntries(parts.map((part) => [part.id, part.access ?? {}])));

  function change({ id, name, version }: Part, roleId: string, level: Level | ""): void {
    // The next change must carry the version that this one makes.
    if (busy) return;
    const { [roleId]: _old, ...others } = access[id] ?? {};
    const next = level ? { ...others, [roleId]: level } : others;
    const input = { projectId, id, access: next, version };
    submit({
      optimistically: () => show({ ...access, [id]: next }),
      send: (): Promise<ActionResult<unknown>> =>
        id === type.id ? actions.updateType(input) : actions.updateField({ ...input, typeId: type.id }),
      done: `Rights on ${name} saved`,
    });
  }

  return (
    <Grid label="Who sees what" className="w-full">
      <thead>
        <tr>
          <th scope="col">Field</th>
          {roles.map(({ id, name }) => (
            <th key={id} scope="col" className="px-2">
              {name}
            </th>
          ))}
        </tr>
      </thead>
      <tbody aria-busy={busy}>
        {parts.map((part) => (
          <tr key={part.id}>
            <th scope="row" className={clsx("min-w-32", part === type && "bg-side")}>
              {part === type ? "The whole type" : part.name}
            </th>
            {roles.map((role) => {
              const own = access[part.id]?.[role.id];
              const inherited = (part === type ? undefined : access[type.id]?.[role.id]) ?? role.base;
              return (
                <td key={role.id} className={clsx("px-1 py-1.5", part === type && "bg-side")}>
                  {role.id === "owner" ? (
                    <span className="px-1 whitespace-nowrap">
                      <LevelBadge level="edit" />
                    </span>
                  ) : (
                    <select
                      aria-label={`${part.name} for ${role.name}`}
                      value={own ?? ""}
                      className={clsx(
                        "h-8 rounded-md border px-1 text-xs",
                        TONES[LEVEL_TONES[own ?? inherited]],
                        own ? "border-current font-semibold" : "border-transparent",
                      )}
                      onChange={({ target }) => change(part, role.id, target.value as Level | "")}
                    >
                      <option value="">({LEVEL_NAMES[inherited]})</option>
                      {LEVELS.map((level) => (
                        <option key={level} value={level}>
                          {LEVEL_NAMES[level]}
                        </option>
                      ))}
                    </select>
                  )}
                </td>
              );
            })}
          </tr>
        ))}
      </tbody>
    </Grid>
  );
}
