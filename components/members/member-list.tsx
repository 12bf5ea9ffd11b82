"use client";

import { UserMinus } from "lucide-react";
import type { ReactNode } from "react";
import { useProject } from "@/components/shell/project-context";
import { ConfirmButton } from "@/components/ui/action-button";
import { Avatar, Badge } from "@/components/ui/badge";
import { DialogButton } from "@/components/ui/dialog";
import { ChoicesField } from "@/components/ui/fields";
import { Form } from "@/components/ui/form";
import { NameLink } from "@/components/ui/link";
import { Row } from "@/components/ui/list";
import { SearchableList } from "@/components/ui/searchable-list";
import type * as operations from "@/lib/members/operations";
import type { MemberView } from "@/lib/members/present";
import { memberRolesInput } from "@/lib/members/schemas";
import type { ActionsFor } from "@/lib/operation/action-types";
import type { RoleView } from "@/lib/roles/present";
import { roleOptions } from "./options";

export type MemberActions = ActionsFor<typeof operations, "updateMember" | "removeMember">;

interface ControlsProps {
  member: MemberView;
  roles: RoleView[];
  actions: MemberActions;
}

function RolesForm({ member, roles, actions }: ControlsProps): ReactNode {
  const { projectId } = useProject();
  return (
    <Form
      schema={memberRolesInput}
      initial={{ roles: member.roles, version: member.version }}
      send={(values, version) => actions.updateMember({ ...values, projectId, id: member.id, version })}
      submitLabel="Save roles"
      done={`Roles of ${member.user.name} saved`}
    >
      <ChoicesField name="roles" label="Roles" options={roleOptions(roles)} />
    </Form>
  );
}

export function MemberControls(props: ControlsProps & { afterRemoval?: string }): ReactNode {
  const { projectId, memberId } = useProject();
  const { id, user } = props.member;
  return (
    <>
      <DialogButton
        label="Roles"
        aria-label={`Roles of ${user.name}`}
        title={`Roles of ${user.name}`}
        description="They can do whatever any of their roles allows."
      >
        <RolesForm {...props} />
      </DialogButton>
      {id === memberId ? (
        <span className="w-9 sm:w-8" />
      ) : (
        <ConfirmButton
          variant="quiet"
          iconOnly
          icon={<UserMinus />}
          label={`Remove ${user.name}`}
          title={`Remove ${user.name}?`}
          consequence="They lose access at once, in open tabs and through tokens too, along with their roles, groups and shares. What they added stays."
          verb="Remove member"
          send={() => props.actions.removeMember({ projectId, id })}
          done={`${user.name} removed`}
          goTo={props.afterRemoval}
        />
      )}
    </>
  );
}

interface Props {
  members: (MemberView & { groupNames: string[]; manageable: boolean })[];
  roles: RoleView[];
  actions: MemberActions;
}

export function MemberList({ members, roles, actions }: Props): ReactNode {
  const { base, memberId, can } = useProject();
  const roleNames = (member: MemberView): string[] =>
    roles.filter(({ id }) => member.roles.includes(id)).map(({ name }) => name);
  return (
    <SearchableList
      nouns="members"
      rows={members}
      textOf={(member) => [
        member.user.name,
        member.user.username,
        ...roleNames(member),
        ...member.groupNames,
      ]}
    >
      {(member) => (
        <Row
          key={member.id}
          lead={<Avatar name={member.user.name} />}
          title={<NameLink href={`${base}/members/${member.id}`}>{member.user.name}</NameLink>}
          detail={[member.user.username, member.id === memberId && "you", ...member.groupNames]
            .filter(Boolean)
            .join(" · ")}
          aside={
            <>
              {member.suspended && <Badge tone="bad">Suspended</Badge>}
              {roleNames(member).map((name) => (
                <Badge key={name} tone={name === "Owner" ? "good" : "plain"}>
                  {name}
                </Badge>
              ))}
            </>
          }
          actions={
            can("members.manage") && (
              <div className="flex w-26 justify-end gap-1">
                {member.manageable && <MemberControls member={member} roles={roles} actions={actions} />}
              </div>
            )
          }
        />
      )}
    </SearchableList>
  );
}
