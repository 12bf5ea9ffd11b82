import type { ReactNode } from "react";
import { Sharing } from "@/components/records/sharing/sharing";
import { load, type ProjectPageProps } from "@/lib/operation/page";
import { sharingPage } from "@/lib/records/pages";
import * as actions from "./actions";

export const metadata = { title: "Sharing" };

export default async function SharingPage({ params }: ProjectPageProps<{ id: string }>): Promise<ReactNode> {
  return <Sharing {...await load(sharingPage, await params)} actions={{ ...actions }} />;
}
