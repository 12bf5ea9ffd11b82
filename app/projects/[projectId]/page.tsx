import { FolderLock } from "lucide-react";
import type { ReactNode } from "react";
import { StageOverview } from "@/components/stage/overview";
import { EmptyState, Page } from "@/components/ui/layout";
import { listed } from "@/lib/common/text";
import { load, type ProjectPageProps } from "@/lib/operation/page";
import { getProject } from "@/lib/projects/operations";
import { stageOverview } from "@/lib/stage/production/overview";

export const metadata = { title: "Overview" };

export default async function OverviewPage({ params }: ProjectPageProps): Promise<ReactNode> {
  const { projectId } = await params;
  const { name, roleNames, areas, permissions } = await load(getProject, { projectId });
  const base = `/projects/${projectId}`;
  const stage =
    areas.includes("stage") && permissions.includes("stage.view")
      ? await load(stageOverview, { projectId })
      : null;
  return (
    <Page title={name} description={`You are here as ${listed(roleNames) || "a site admin"}.`}>
      {stage && <StageOverview {...stage} base={base} edits={permissions.includes("stage.edit")} />}
      {!stage && (
        <EmptyState icon={<FolderLock />} title="Nothing here for you yet">
          What is shared with you will appear here.
        </EmptyState>
      )}
    </Page>
  );
}
