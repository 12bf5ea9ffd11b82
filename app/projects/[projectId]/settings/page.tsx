import type { ReactNode } from "react";
import { GeneralSettings, PartingSettings } from "@/components/projects/settings";
import { Page } from "@/components/ui/layout";
import { load, type ProjectPageProps } from "@/lib/operation/page";
import { settingsPage } from "@/lib/projects/pages";
import * as actions from "./actions";

export const metadata = { title: "Settings" };

export default async function SettingsPage({ params }: ProjectPageProps): Promise<ReactNode> {
  const { members } = await load(settingsPage, await params);
  return (
    <Page title="Settings">
      <GeneralSettings actions={{ ...actions }} />
      <PartingSettings members={members} actions={{ ...actions }} />
    </Page>
  );
}
