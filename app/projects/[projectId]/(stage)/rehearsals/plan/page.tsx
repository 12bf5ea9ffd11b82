import type { ReactNode } from "react";
import { PlanWeeks } from "@/components/stage/plan/weeks";
import { load, type ProjectPageProps } from "@/lib/operation/page";
import { planWeeksPage } from "@/lib/stage/plan/operations";
import { saveAgendas } from "../../plan-actions";

export const metadata = { title: "Plan the next weeks" };

export default async function PlanWeeksPage({ params }: ProjectPageProps): Promise<ReactNode> {
  return <PlanWeeks {...await load(planWeeksPage, await params)} save={saveAgendas} />;
}
