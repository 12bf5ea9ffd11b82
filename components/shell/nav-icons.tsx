import {
  BookOpen,
  CalendarCheck,
  CalendarDays,
  Circle,
  Clapperboard,
  ClipboardList,
  Drama,
  Flame,
  Grid3x3,
  House,
  Inbox,
  LayoutDashboard,
  MapPin,
  Network,
  ScrollText,
  Settings,
  ShieldAlert,
  ShieldCheck,
  UserRound,
  Users,
  VenetianMask,
  type LucideIcon,
} from "lucide-react";
import type { ReactNode } from "react";

const ICONS: Record<string, LucideIcon> = {
  home: House,
  inbox: Inbox,
  account: UserRound,
  overview: LayoutDashboard,
  schedule: CalendarCheck,
  rehearsals: CalendarDays,
  attendance: ClipboardList,
  readiness: Flame,
  scenes: Clapperboard,
  chart: Grid3x3,
  script: BookOpen,
  places: MapPin,
  actors: Drama,
  characters: VenetianMask,
  members: Users,
  roles: ShieldCheck,
  groups: Network,
  audit: ScrollText,
  settings: Settings,
  admin: ShieldAlert,
};

export function NavIcon({ name }: { name: string }): ReactNode {
  const Icon = ICONS[name] ?? Circle;
  return <Icon />;
}
