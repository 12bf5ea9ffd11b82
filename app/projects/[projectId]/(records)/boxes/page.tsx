import type { ReactNode } from "react";
import { BoxTree } from "@/components/records/boxes/boxes";
import { load, type ProjectPageProps } from "@/lib/operation/page";
import { boxesPage } from "@/lib/records/pages";
import * as actions from "../actions";

export const metadata = { title: "Boxes" };

export default async function BoxesPage({ params }: ProjectPageProps): Promise<ReactNode> {
  return <BoxTree {...await load(boxesPage, await params)} actions={{ ...actions }} />;
}
