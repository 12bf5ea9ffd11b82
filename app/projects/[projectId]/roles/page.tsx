import type { ReactNode } from "react";
import { Roles } from "@/components/roles/roles";
import { load, type ProjectPageProps } from "@/lib/operation/page";
import { rolesPage } from "@/lib/roles/pages";
import * as actions from "./actions";

export const metadata = { title: "Roles" };

export default async function RolesPage({ params }: ProjectPageProps): Promise<ReactNode> {
  return <Roles {...await load(rolesPage, await params)} actions={{ ...actions }} />;
}
