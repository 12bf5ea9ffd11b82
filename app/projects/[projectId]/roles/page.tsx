import type { ReactNode } from "react";
import { RoleMatrix } from "@/components/roles/role-matrix";
import { Page } from "@/components/ui/layout";
import { load, type ProjectPageProps } from "@/lib/operation/page";
import { listRoles } from "@/lib/roles/operations";

export const metadata = { title: "Roles" };

export default async function RolesPage({ params }: ProjectPageProps): Promise<ReactNode> {
  const { data } = await load(listRoles, await params);
  return (
    <Page title="Roles" description="A role is a set of permissions. A member can hold several.">
      <RoleMatrix roles={data} />
    </Page>
  );
}
