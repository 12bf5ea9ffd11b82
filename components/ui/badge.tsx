import { clsx } from "clsx";
import { CircleCheck, Info, TriangleAlert } from "lucide-react";
import type { ReactNode } from "react";

export const TONES = {
  plain: "bg-hover text-ink",
  good: "bg-accent-soft text-accent-ink",
  info: "bg-info-soft text-info",
  warn: "bg-warn-soft text-warn",
  bad: "bg-danger-soft text-danger",
};
export type Tone = keyof typeof TONES;

export function Badge({ tone = "plain", children }: { tone?: Tone; children: ReactNode }): ReactNode {
  return (
    <span
      className={clsx(
        "inline-flex max-w-full items-center gap-1 rounded-md px-1.5 py-0.5 text-xs font-medium wrap-anywhere *:size-3",
        TONES[tone],
      )}
    >
      {children}
    </span>
  );
}

export function Notice({
  tone = "info",
  children,
}: {
  tone?: Exclude<Tone, "plain">;
  children: ReactNode;
}): ReactNode {
  const Icon = { good: CircleCheck, info: Info, warn: TriangleAlert, bad: TriangleAlert }[tone];
  return (
    <div
      role={tone === "bad" ? "alert" : "status"}
      className={clsx("flex gap-2.5 rounded-lg px-3 py-2.5", TONES[tone])}
    >
      <Icon className="mt-0.5" />
      <div className="min-w-0 grow wrap-anywhere">{children}</div>
    </div>
  );
}

const AVATAR_TONES = [TONES.good, TONES.info, TONES.warn, TONES.bad];

export function Avatar({ name, square }: { name: string; square?: boolean }): ReactNode {
  const initials = name
    .split(/\s+/)
    .flatMap((word) => /[\p{L}\p{N}]/u.exec(word) ?? [])
    .slice(0, 2)
    .join("")
    .toUpperCase();
  const tone =
    AVATAR_TONES[[...name].reduce((sum, letter) => sum + letter.charCodeAt(0), 0) % AVATAR_TONES.length];
  return (
    <span
      aria-hidden
      className={clsx(
        "grid size-8 shrink-0 place-items-center text-xs font-semibold",
        square ? "rounded-lg" : "rounded-full",
        tone,
      )}
    >
      {initials || "·"}
    </span>
  );
}
