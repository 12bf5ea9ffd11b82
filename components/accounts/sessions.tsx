"use client";

import type { ReactNode } from "react";
import { ActionButton } from "@/components/ui/action-button";
import { Badge } from "@/components/ui/badge";
import { List, Row } from "@/components/ui/list";
import { RelativeTime } from "@/components/ui/relative-time";
import type { revokeSession, SessionView } from "@/lib/accounts/sessions";
import type { ActionFor } from "@/lib/operation/action-types";

export function Sessions({
  sessions,
  revoke,
}: {
  sessions: SessionView[];
  revoke: ActionFor<typeof revokeSession>;
}): ReactNode {
  return (
    <List label="Sessions">
      {sessions.map(({ id, device, address, current, lastUsedAt }) => (
        <Row
          key={id}
          title={device}
          detail={
            <>
              From {address} · used <RelativeTime instant={lastUsedAt} />
            </>
          }
          actions={
            current ? (
              <Badge tone="good">This device</Badge>
            ) : (
              <ActionButton label="Sign out" send={() => revoke({ id })} done="Session ended" />
            )
          }
        />
      ))}
    </List>
  );
}
