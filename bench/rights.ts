import { addMembers } from "./access";
import { apiClient } from "./api";
import { against, medians, ms, table, type Task } from "./measure";
import { withRelease } from "./release";
import type { Server, Site } from "./site";

/** Each call gives the other of two values, so that every request really changes something. */
function alternating<T>(first: T, second: T): () => T {
  let turn = 0;
  return () => (turn++ % 2 ? first : second);
}

/** Changes of rights in a project of 10,000 members and 100 fields that Viewer may not see. */
async function changesOn(server: Server): Promise<Record<"member" | "group" | "role" | "field", Task>> {
  const call = await apiClient(server, "owner");
  const { id } = await call("POST", "/projects", { name: "Large", template: "blank" });
  const project = `/projects/${id}`;
  const role = await call("POST", `${project}/roles`, { name: "Nurse", permissions: ["records.view"] });
  const group = await call("POST", `${project}/groups`, { name: "Ward", roles: [role.id] });
  const fields = `${project}/types/${(await call("POST", `${project}/types`, { name: "Patient" })).id}/fields`;
  const access = { viewer: "hidden", editor: "edit", admin: "edit", [role.id]: "view" };
  let field = { id: "" };
  for (let index = 0; index < 100; index++)
    field = await call("POST", fields, { name: `Field ${index}`, kind: "text", restricted: true, access });
  await addMembers(server, `p."id" = '${id}'`, 9_999);
  const { rows } = await server.sql.query<{ id: string }>(
    `SELECT "memberId" AS id FROM "MemberRole" WHERE "roleId" = 'viewer' LIMIT 1`,
  );
  const memberId = rows[0]?.id;
  const patch = (path: string, first: object, second: object): Task => {
    const next = alternating(first, second);
    return () => call("PATCH", path, next());
  };
  return {
    member: patch(`${project}/members/${memberId}`, { roles: ["viewer"] }, { roles: ["editor"] }),
    group: patch(`${project}/groups/${group.id}`, { memberIds: [] }, { memberIds: [memberId] }),
    role: patch(
      `${project}/roles/${role.id}`,
      { permissions: ["records.view"] },
      { permissions: ["records.edit"] },
    ),
    field: patch(`${fields}/${field.id}`, { access }, { access: { ...access, editor: "view" } }),
  };
}

export const benchRights = (site: Site): Promise<void> =>
  withRelease(site, async (release) => {
    const [before, now] = [await changesOn(release), await changesOn(site)];
    const labels = {
      member: "A member's roles",
      group: "A group's members",
      role: "A role's permissions",
      field: "Who sees a field",
    };
    const rows = [];
    for (const name of ["member", "group", "role", "field"] as const) {
      const times = await medians({ before: before[name], now: now[name] }, 6);
      const ratio = times.now / times.before;
      // The release compared no members for this one, which is how a designer could lower an admin.
      rows.push([
        labels[name],
        ms(times.before),
        ms(times.now),
        name === "field" ? `${ratio.toFixed(2)}×` : against(ratio, 0.2),
      ]);
    }
    table(
      "A change of rights, with 10,000 members and 100 restricted fields",
      ["Change", "Release 0.1.0", "Now", "Ratio"],
      rows,
    );
  });
