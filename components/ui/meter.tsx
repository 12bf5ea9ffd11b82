import type { ReactNode } from "react";

export function Meter({ label, percent }: { label: string; percent: number }): ReactNode {
  return (
    <span className="inline-flex items-center gap-2 text-[13px] text-muted tabular-nums">
      <span
        role="progressbar"
        aria-label={label}
        aria-valuenow={percent}
        className="h-1.5 w-20 overflow-hidden rounded-full bg-line"
      >
        <span className="block h-full rounded-full bg-accent" style={{ width: `${percent}%` }} />
      </span>
      <span className="w-9 text-right">{percent}%</span>
    </span>
  );
}
