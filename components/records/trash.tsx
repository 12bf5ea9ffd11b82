"use client";

import { Box, FileText, Trash2 } from "lucide-react";
import type { ReactNode } from "react";
import { useProject } from "@/components/shell/project-context";
import { ActionButton } from "@/components/ui/action-button";
import { EmptyState, Page } from "@/components/ui/layout";
import { List, Row } from "@/components/ui/list";
import { Pager } from "@/components/ui/url-state";
import type { Page as Listing } from "@/lib/common/paging";
import { formatInstant } from "@/lib/common/time";
import type { ActionResult, ActionsFor } from "@/lib/operation/action-types";
import type * as operations from "@/lib/records/trash";

export function Trash({
  data,
  nextCursor,
  actions,
}: Listing<operations.TrashEntry> & {
  actions: ActionsFor<typeof operations, "restoreBox" | "restoreItem">;
}): ReactNode {
  const { projectId, timeZone } = useProject();
  return (
    <Page title="Trash" description="Deleted boxes and items stay here until they are restored.">
      {data.length === 0 ? (
        <EmptyState icon={<Trash2 />} title="The trash is empty">
          Whatever you delete from the boxes can be restored here.
        </EmptyState>
      ) : (
        <List label="Trash">
          {data.map(({ id, kind, name, from, deletedAt }) => (
            <Row
              key={id}
              lead={kind === "box" ? <Box className="text-muted" /> : <FileText className="text-muted" />}
              title={name}
              detail={`${kind === "box" ? "Box, with all in it" : "Item"} · deleted ${from ? `from ${from} ` : ""}on ${formatInstant(deletedAt, timeZone)}`}
              actions={
                <ActionButton
                  label="Restore"
                  aria-label={`Restore ${name}`}
                  send={(): Promise<ActionResult<unknown>> =>
                    (kind === "box" ? actions.restoreBox : actions.restoreItem)({ projectId, id })
                  }
                  done={`${name} restored`}
                />
              }
            />
          ))}
        </List>
      )}
      <Pager nextCursor={nextCursor} />
    </Page>
  );
}
