import type { ReactNode } from "react";
import { SceneChart } from "@/components/stage/scenes/chart";
import { load, type ProjectPageProps } from "@/lib/operation/page";
import { chartPage } from "@/lib/stage/production/pages";
import { setChartCell } from "../scenes/actions";

export const metadata = { title: "Scene chart" };

export default async function ChartPage({ params }: ProjectPageProps): Promise<ReactNode> {
  return <SceneChart production={await load(chartPage, await params)} setCell={setChartCell} />;
}
