import type { ReactNode } from "react";
import { Characters } from "@/components/stage/cast/characters";
import { load, type ProjectPageProps } from "@/lib/operation/page";
import { castPage } from "@/lib/stage/cast/pages";
import * as actions from "../cast-actions";

export const metadata = { title: "Characters" };

export default async function CharactersPage({ params }: ProjectPageProps): Promise<ReactNode> {
  return <Characters cast={await load(castPage, await params)} actions={{ ...actions }} />;
}
