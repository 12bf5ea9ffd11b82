import { clsx } from "clsx";
import type { ReactNode } from "react";
import { NavIcon } from "@/components/shell/nav-icons";
import { CARD, Page } from "@/components/ui/layout";
import { Link } from "@/components/ui/link";
import { listed } from "@/lib/common/text";
import { load, type ProjectPageProps } from "@/lib/operation/page";
import { navigationFor } from "@/lib/projects/navigation";
import { getProject } from "@/lib/projects/operations";

export const metadata = { title: "Overview" };

export default async function OverviewPage({ params }: ProjectPageProps): Promise<ReactNode> {
  const project = await load(getProject, await params);
  const places = navigationFor(project.areas, project.permissions).flatMap(({ label, items }) =>
    label ? items : [],
  );
  return (
    <Page
      title={project.name}
      description={`You are here as ${listed(project.roleNames) || "a site admin"}.`}
    >
      <div className="grid gap-3 sm:grid-cols-3">
        {places.map(({ label, path, icon }) => (
          <Link
            key={path}
            href={`/projects/${project.id}${path}`}
            className={clsx(CARD, "flex items-center gap-3 p-4 font-medium hover:border-edge")}
          >
            <NavIcon name={icon} /> {label}
          </Link>
        ))}
      </div>
    </Page>
  );
}
