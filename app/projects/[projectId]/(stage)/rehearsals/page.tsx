import type { ReactNode } from "react";
import { Rehearsals } from "@/components/stage/rehearsals/rehearsals";
import { load, type ProjectPageProps } from "@/lib/operation/page";
import { rehearsalsPage } from "@/lib/stage/rehearsals/pages";
import * as actions from "./actions";

export const metadata = { title: "Rehearsals" };

export default async function RehearsalsPage({ params }: ProjectPageProps): Promise<ReactNode> {
  return <Rehearsals {...await load(rehearsalsPage, await params)} actions={{ ...actions }} />;
}
