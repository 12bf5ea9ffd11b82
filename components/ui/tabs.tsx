"use client";

import { clsx } from "clsx";
import { usePathname } from "next/navigation";
import type { ReactNode } from "react";
import { Link } from "./link";

const FRAME = "flex max-w-full flex-wrap gap-0.5 self-start rounded-lg bg-hover p-0.5 print:hidden";

const tab = (current: boolean): string =>
  clsx(
    "flex h-9 items-center rounded-md px-2 text-[13px] font-medium whitespace-nowrap sm:h-7 sm:px-2.5 sm:text-sm",
    current ? "bg-card shadow-xs" : "text-muted hover:text-ink",
  );

/** Switches between pages. */
export function LinkTabs({
  label,
  tabs,
}: {
  label: string;
  tabs: { href: string; label: string; current?: boolean }[];
}): ReactNode {
  const pathname = usePathname();
  return (
    <nav aria-label={label} className={FRAME}>
      {tabs.map(({ href, label: name, current = href === pathname }) => (
        <Link key={href} href={href} aria-current={current ? "page" : undefined} className={tab(current)}>
          {name}
        </Link>
      ))}
    </nav>
  );
}

interface SegmentsProps<Value extends string> {
  label: string;
  options: Record<Value, string>;
  value: Value;
  onChange: (value: Value) => void;
}

/** Switches between views of one page. */
export function Segments<Value extends string>({
  label,
  options,
  value,
  onChange,
}: SegmentsProps<Value>): ReactNode {
  return (
    <div role="group" aria-label={label} className={FRAME}>
      {(Object.keys(options) as Value[]).map((option) => (
        <button
          key={option}
          type="button"
          aria-pressed={option === value}
          className={tab(option === value)}
          onClick={() => onChange(option)}
        >
          {options[option]}
        </button>
      ))}
    </div>
  );
}
