import { Eye, EyeOff, Pencil } from "lucide-react";
import type { ReactNode } from "react";
import { Badge } from "@/components/ui/badge";
import type { Level } from "@/lib/access/parts";

export const LEVEL_NAMES: Record<Level, string> = { hidden: "Hidden", view: "View", edit: "Edit" };

export const LEVEL_TONES = { hidden: "bad", view: "info", edit: "good" } as const;

export function LevelBadge({ level }: { level: Level }): ReactNode {
  const Icon = { hidden: EyeOff, view: Eye, edit: Pencil }[level];
  return (
    <Badge tone={LEVEL_TONES[level]}>
      <Icon /> {LEVEL_NAMES[level]}
    </Badge>
  );
}
