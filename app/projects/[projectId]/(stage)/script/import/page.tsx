import type { ReactNode } from "react";
import { ScriptImport } from "@/components/stage/script/import";
import { load, type ProjectPageProps } from "@/lib/operation/page";
import { scriptImportPage } from "@/lib/stage/script/operations";

export const metadata = { title: "Import a script" };

export default async function ScriptImportPage({ params }: ProjectPageProps): Promise<ReactNode> {
  await load(scriptImportPage, await params);
  return <ScriptImport />;
}
