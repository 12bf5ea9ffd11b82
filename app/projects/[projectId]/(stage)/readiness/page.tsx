import type { ReactNode } from "react";
import { HeatMap } from "@/components/stage/readiness/heat-map";
import { inputOf, load, type ProjectPageProps } from "@/lib/operation/page";
import { schedulePage } from "@/lib/stage/production/pages";

export const metadata = { title: "Readiness" };

export default async function ReadinessPage(props: ProjectPageProps): Promise<ReactNode> {
  return <HeatMap production={await load(schedulePage, await inputOf(props))} />;
}
