import type { ReactNode } from "react";
import { Scenes } from "@/components/stage/scenes/scenes";
import { load, type ProjectPageProps } from "@/lib/operation/page";
import { scenesPage } from "@/lib/stage/production/pages";
import * as actions from "./actions";

export const metadata = { title: "Scenes" };

export default async function ScenesPage({ params }: ProjectPageProps): Promise<ReactNode> {
  return <Scenes {...await load(scenesPage, await params)} actions={{ ...actions }} />;
}
