import type { ReactNode } from "react";
import { ItemImport } from "@/components/records/transfer/import";
import { inputOf, load, type ProjectPageProps } from "@/lib/operation/page";
import { importPage } from "@/lib/records/pages";

export const metadata = { title: "Import items" };

export default async function ImportPage(props: ProjectPageProps<{ id: string }>): Promise<ReactNode> {
  return <ItemImport {...await load(importPage, await inputOf(props))} />;
}
