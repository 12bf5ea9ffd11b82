import type { ReactNode } from "react";
import { Page } from "@/components/ui/layout";
import { LinkTabs } from "@/components/ui/tabs";

const TABS = [
  { href: "/admin", label: "Accounts" },
  { href: "/admin/projects", label: "Projects" },
  { href: "/admin/activity", label: "Activity" },
  { href: "/admin/background", label: "Background" },
];

export function SiteAdminPage({ children }: { children: ReactNode }): ReactNode {
  return (
    <Page title="Site admin" description="All accounts and projects on this site.">
      <LinkTabs label="Site admin" tabs={TABS} />
      <div className="flex flex-col gap-3">{children}</div>
    </Page>
  );
}
