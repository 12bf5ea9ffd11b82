import { clsx } from "clsx";
import type { ComponentProps, ReactNode } from "react";
import { CARD } from "./layout";

export function List({ label, children }: { label: string; children: ReactNode }): ReactNode {
  return (
    <ul aria-label={label} className={clsx(CARD, "divide-y")}>
      {children}
    </ul>
  );
}

export interface RowProps extends Omit<ComponentProps<"li">, "title"> {
  lead?: ReactNode;
  title: ReactNode;
  detail?: ReactNode;
  /** Badges and the like. On a phone they move under the title, unless they are short. */
  aside?: ReactNode;
  actions?: ReactNode;
}

export function Row({ lead, title, detail, aside, actions, className, ...props }: RowProps): ReactNode {
  return (
    <li className={clsx("flex min-h-13 items-center gap-3 px-3 py-2.5 sm:px-4", className)} {...props}>
      {lead}
      <div className="flex min-w-0 grow items-center gap-x-4 gap-y-1.5 max-sm:flex-wrap">
        <div className="min-w-0 grow basis-44 wrap-anywhere">
          <div className="font-medium">{title}</div>
          {detail && <div className="text-[13px] text-muted">{detail}</div>}
        </div>
        {aside && (
          <div className="flex min-w-0 flex-wrap items-center gap-1.5 sm:max-w-[55%] sm:justify-end">
            {aside}
          </div>
        )}
      </div>
      {actions && <div className="flex shrink-0 items-center gap-1">{actions}</div>}
    </li>
  );
}
