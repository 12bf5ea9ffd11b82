import type { ReactNode } from "react";
import { PasswordForm, ProfileForm } from "@/components/accounts/profile";
import { Sessions } from "@/components/accounts/sessions";
import { Tokens } from "@/components/accounts/tokens";
import { Card, Page, Section } from "@/components/ui/layout";
import { accountPage } from "@/lib/accounts/pages";
import { load } from "@/lib/operation/page";
import * as actions from "./actions";

export const metadata = { title: "Account" };

export default async function AccountPage(): Promise<ReactNode> {
  const { me, sessions, tokens, projects } = await load(accountPage, {});
  return (
    <Page title="Account" description={`Your username is ${me.username}.`}>
      <Section title="Profile">
        <Card>
          <ProfileForm me={me} actions={{ ...actions }} />
        </Card>
      </Section>
      <Section title="Password" description="Changing it signs you out everywhere else.">
        <Card>
          <PasswordForm actions={{ ...actions }} />
        </Card>
      </Section>
      <Section title="Sessions" description="Where you are signed in.">
        <Sessions sessions={sessions} revoke={actions.revokeSession} />
      </Section>
      <Tokens tokens={tokens} projects={projects} actions={{ ...actions }} />
    </Page>
  );
}
