import { indexById } from "@/lib/common/collections";
import { AppError, referenced } from "@/lib/common/errors";
import { roleId } from "@/lib/common/inputs";
import type { ProjectDb } from "@/lib/db/handles";
import type { Person, ViewAs } from "./caller";
import { permissionsIn, type RoleNode } from "./evaluator";
import { ALL_PERMISSIONS, isPermission, refusalFor, type Permission } from "./permissions";
import type { Standing } from "./standing";

/** What one request may do: the person's standing, cut down by their token and by a preview. */
export interface Rights {
  /** Null for a site admin who is only visiting. */
  memberId: string | null;
  roles: RoleNode[];
  permissions: ReadonlySet<Permission>;
  /** The most that this request may grant or take away. */
  ceiling: ReadonlySet<Permission>;
  visiting: boolean;
  preview: { id: string; name: string } | null;
}

/** A visiting site admin looks after a project's people, and sees none of its content. */
const VISITOR_PERMISSIONS: Permission[] = ["members.view", "members.manage", "owners.manage", "audit.view"];

const within = (held: Iterable<Permission>, limit: readonly Permission[] | null): Set<Permission> =>
  new Set([...held].filter((permission) => limit?.includes(permission) ?? true));

/** Null when the person has no business in the project at all. */
export async function rightsOf(
  db: ProjectDb,
  standing: Standing,
  person: Person,
  viewAs?: ViewAs,
): Promise<Rights | null> {
  const visiting = standing.visiting && person.siteAdmin;
  if (!standing.memberId && !visiting) return null;
  const held = permissionsIn(standing.grants);
  const rights: Rights = {
    memberId: standing.memberId,
    roles: [...indexById(standing.grants.map(({ role }) => role)).values()],
    permissions: within(visiting ? [...held, ...VISITOR_PERMISSIONS] : held, person.onlyPermissions),
    ceiling: within(visiting ? ALL_PERMISSIONS : held, person.onlyPermissions),
    visiting,
    preview: null,
  };
  return viewAs?.projectId === standing.project.id ? previewed(db, rights, viewAs) : rights;
}

async function previewed(db: ProjectDb, rights: Rights, viewAs: ViewAs): Promise<Rights> {
  const allowed = rights.permissions.has("roles.manage");
  const id = roleId.safeParse(viewAs.roleId).data;
  const row = allowed && id ? await db.role.findFirst({ where: { id } }) : null;
  if (!row && viewAs.ignoreIfRefused) return rights;
  if (!allowed) throw new AppError("forbidden", refusalFor("roles.manage"), { missing: ["roles.manage"] });
  const { id: previewId, name, permissions } = referenced(row, "viewAs", "role");
  const role = { id: previewId, name, permissions: permissions.filter(isPermission) };
  const shown = within(rights.permissions, role.permissions);
  return { ...rights, roles: [role], permissions: shown, ceiling: shown, preview: { id: role.id, name } };
}
