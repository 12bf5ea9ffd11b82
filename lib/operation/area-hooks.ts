import type { Access } from "@/lib/access/require-role";
import type { ProjectDb, RightsDb } from "@/lib/db/handles";
import type { Lists } from "./download";

export interface AreaHooks {
  /** Sets a new project up from a template. Its roles exist already, and are given by name. */
  seed?(db: RightsDb, template: string, roleIds: ReadonlyMap<string, string>): Promise<void>;
  /** The audit topics that this reader may see. An entry that has topics shows only to readers of one of them. */
  auditTopics?(access: Access): Promise<string[]>;
  /** Ends the secrets that stand for a person in the project in scope: those made in one session, or all. */
  endSecrets?(db: ProjectDb, userId: string, madeInSessionId?: string): Promise<void>;
  /** The area's share of a project's download. */
  download(access: Access): Lists;
  /** The area's share of a member's download of their own data. It holds nothing that they may not see. */
  personalData?(access: Access): Lists;
}
