import { clsx } from "clsx";
import type { ReactNode } from "react";
import { CARD } from "./layout";

/** A table that scrolls inside its frame, with its first row and first column held in place. */
export function Grid({
  label,
  className,
  children,
}: {
  label: string;
  className?: string;
  children: ReactNode;
}): ReactNode {
  return (
    <div className="shows-more-to-the-right max-w-full min-w-0">
      <div
        role="group"
        aria-label={label}
        tabIndex={0}
        className={clsx(
          CARD,
          "relative isolate max-h-[78dvh] max-w-full overflow-auto print:max-h-none print:overflow-visible",
        )}
      >
        <table className={clsx("grid-table", className)}>{children}</table>
      </div>
    </div>
  );
}
