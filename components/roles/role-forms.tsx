"use client";

import type { ReactNode } from "react";
import { roleOptions } from "@/components/members/options";
import { useProject } from "@/components/shell/project-context";
import { ChoicesField, SelectField, TextField } from "@/components/ui/fields";
import { Form } from "@/components/ui/form";
import { ALL_PERMISSIONS, isPermission, PERMISSIONS } from "@/lib/access/permissions";
import type { ActionsFor } from "@/lib/operation/action-types";
import type * as operations from "@/lib/roles/custom";
import type { RoleView } from "@/lib/roles/present";
import { deleteRoleInput, isCustomisable, roleInput } from "@/lib/roles/schemas";
import { RoleEffects } from "./effects";

export type RoleActions = ActionsFor<typeof operations, "createRole" | "updateRole" | "deleteRole">;

const withCompanion = (chosen: string[], ticked: string | null): string[] => [
  ...new Set([...chosen, ...(isPermission(ticked) ? [PERMISSIONS[ticked].goesWith ?? ticked] : [])]),
];

export function RoleForm({
  role,
  copyOf,
  actions,
}: {
  role?: RoleView;
  copyOf?: RoleView;
  actions: RoleActions;
}): ReactNode {
  const { projectId, can } = useProject();
  const options = ALL_PERMISSIONS.filter(isCustomisable).map((value) => ({
    value,
    label: PERMISSIONS[value].label,
    hint: can(value) ? `Can ${PERMISSIONS[value].sentence}.` : "You lack this, so you cannot give it.",
    disabled: !can(value),
  }));
  const fresh = {
    name: copyOf ? `${copyOf.name} copy` : "",
    description: "",
    permissions: copyOf?.permissions.filter(isCustomisable).filter(can) ?? [],
  };
  return (
    <Form
      schema={roleInput}
      initial={role ?? fresh}
      send={(values, version) =>
        role
          ? actions.updateRole({ ...values, projectId, id: role.id, version })
          : actions.createRole({ ...values, projectId, copyOf: copyOf?.id })
      }
      submitLabel={role ? "Save role" : "Create role"}
      done={({ name }) => `${name} ${role ? "saved" : "created"}`}
    >
      <TextField name="name" label="Name" />
      <TextField name="description" label="Description" optional />
      <ChoicesField name="permissions" label="Permissions" options={options} adjust={withCompanion} />
      {role && <RoleEffects roleId={role.id} />}
    </Form>
  );
}

export function DeleteRoleForm({
  role,
  roles,
  actions,
}: {
  role: RoleView;
  roles: RoleView[];
  actions: RoleActions;
}): ReactNode {
  const { projectId } = useProject();
  return (
    <Form
      schema={deleteRoleInput}
      initial={{ id: role.id, replacement: "" }}
      send={(values) => actions.deleteRole({ ...values, projectId })}
      submitLabel="Delete role"
      submitLook={{ variant: "danger" }}
      done={`${role.name} deleted`}
    >
      <SelectField
        name="replacement"
        label="Its holders and open invitations become"
        none="Nothing: they lose it"
        options={roleOptions(roles.filter(({ id }) => id !== role.id && id !== "owner"))}
        hint="With nothing, invitations and links are withdrawn, and anyone left without a role becomes a Guest."
      />
      <RoleEffects roleId={role.id} />
    </Form>
  );
}
