"use client";

import {
  cloneElement,
  lazy,
  Suspense,
  useState,
  type ComponentProps,
  type ReactElement,
  type ReactNode,
} from "react";
import { scriptMissing } from "./outdated";

// Radix's menu is over 20 kB. A phone fetches it only when someone opens one.
const OpenMenu = lazy(() =>
  import("./open-menu").then(
    (menu) => ({ default: menu.OpenMenu }),
    () => {
      scriptMissing();
      return { default: ({ trigger }: MenuProps): ReactNode => trigger };
    },
  ),
);

export type MenuEntry =
  | "separator"
  | ({ icon?: ReactNode; label: string; mark?: ReactNode } & ({ href: string } | { onSelect: () => void }));

export interface MenuProps {
  trigger: ReactElement<ComponentProps<"button">>;
  entries: MenuEntry[];
  /** Shown above the entries. */
  note?: string;
  onOpen?: () => void;
}

export function Menu(props: MenuProps): ReactNode {
  const [wanted, setWanted] = useState(false);
  function open(): void {
    setWanted(true);
    props.onOpen?.();
  }
  const closed = cloneElement(props.trigger, { "aria-haspopup": "menu", onClick: open });
  return wanted ? (
    <Suspense fallback={closed}>
      <OpenMenu {...props} />
    </Suspense>
  ) : (
    closed
  );
}
