import type { ReactNode } from "react";
import { TypeList } from "@/components/records/types/type-page";
import { load, type ProjectPageProps } from "@/lib/operation/page";
import { typesPage } from "@/lib/records/pages";
import * as actions from "./actions";

export const metadata = { title: "Record types" };

export default async function TypesPage({ params }: ProjectPageProps): Promise<ReactNode> {
  return <TypeList {...await load(typesPage, await params)} actions={{ ...actions }} />;
}
