"use client";

import { DropdownMenu } from "radix-ui";
import type { ReactNode } from "react";
import { Link } from "./link";
import type { MenuEntry, MenuProps } from "./menu";

const ITEM =
  "flex min-h-10 cursor-pointer items-center gap-2 rounded-md px-2 outline-none data-highlighted:bg-hover sm:min-h-8";

function Entry({ entry }: { entry: MenuEntry }): ReactNode {
  if (entry === "separator") return <DropdownMenu.Separator className="my-1 border-t" />;
  const content = (
    <>
      {entry.icon}
      <span className="grow truncate">{entry.label}</span>
      {entry.mark}
    </>
  );
  return "href" in entry ? (
    <DropdownMenu.Item className={ITEM} asChild>
      <Link href={entry.href}>{content}</Link>
    </DropdownMenu.Item>
  ) : (
    <DropdownMenu.Item className={ITEM} onSelect={entry.onSelect}>
      {content}
    </DropdownMenu.Item>
  );
}

/** A menu from its first opening on. */
export function OpenMenu({ trigger, entries, note, onOpen }: MenuProps): ReactNode {
  return (
    <DropdownMenu.Root modal={false} defaultOpen onOpenChange={(open) => open && onOpen?.()}>
      <DropdownMenu.Trigger asChild>{trigger}</DropdownMenu.Trigger>
      <DropdownMenu.Content
        align="start"
        sideOffset={4}
        collisionPadding={8}
        className="z-50 max-h-(--radix-dropdown-menu-content-available-height) w-60 overflow-y-auto rounded-xl border bg-card p-1 shadow-xl"
      >
        {note && <p className="px-2 py-1.5 text-muted">{note}</p>}
        {entries.map((entry, index) => (
          <Entry key={typeof entry === "object" && "href" in entry ? entry.href : index} entry={entry} />
        ))}
      </DropdownMenu.Content>
    </DropdownMenu.Root>
  );
}
