"use client";

import { UserPlus } from "lucide-react";
import { useState, type ReactNode } from "react";
import { AS_TYPED } from "@/components/accounts/entry-forms";
import { roleOptions, usualRole } from "@/components/members/options";
import { useProject } from "@/components/shell/project-context";
import { Notice } from "@/components/ui/badge";
import { CopyField } from "@/components/ui/copy";
import { DialogButton, Footer, useCloseDialog } from "@/components/ui/dialog";
import { ChoicesField, TextField } from "@/components/ui/fields";
import { Form } from "@/components/ui/form";
import { DAYS } from "@/lib/common/limits";
import type * as operations from "@/lib/invitations/operations";
import { inviteInput } from "@/lib/invitations/schemas";
import type { ActionsFor } from "@/lib/operation/action-types";
import type { RoleView } from "@/lib/roles/present";

interface Props {
  roles: RoleView[];
  actions: ActionsFor<typeof operations, "invite">;
}

function InviteForm({ roles, actions }: Props): ReactNode {
  const { projectId } = useProject();
  const close = useCloseDialog();
  const [link, setLink] = useState<string>();
  if (link) {
    return (
      <>
        <Notice>
          This site sends no mail, so pass this link on yourself. It works once, and is shown only now.
        </Notice>
        <CopyField label="Invitation link" value={link} />
        <Footer cancel="Done" />
      </>
    );
  }
  return (
    <Form
      schema={inviteInput}
      initial={{ invitee: "", role: usualRole(roles) }}
      send={(values) => actions.invite({ ...values, projectId })}
      submitLabel="Send invitation"
      afterwards="keep"
      done={({ invitee }) => `${invitee} invited`}
      onDone={(sent) => (sent.link ? setLink(sent.link) : close?.())}
    >
      <TextField name="invitee" label="Username or email" {...AS_TYPED} />
      <ChoicesField name="role" label="Role" single options={roleOptions(roles)} />
    </Form>
  );
}

export function InviteButton(props: Props): ReactNode {
  return (
    <DialogButton
      variant="primary"
      icon={<UserPlus />}
      label="Invite"
      title="Invite someone"
      description={`They have ${DAYS.invitation} days to answer.`}
    >
      <InviteForm {...props} />
    </DialogButton>
  );
}
