import type { Access } from "@/lib/access/require-role";
import type { ProjectDb, RightsDb } from "@/lib/db/handles";

export interface AreaHooks {
  /** Sets a new project up from a template. Its roles exist already, and are given by name. */
  seed?(db: RightsDb, template: string, roleIds: ReadonlyMap<string, string>): Promise<void>;
  /** The audit topics that this reader may see. An entry that has topics shows only to readers of one of them. */
  auditTopics?(access: Access): Promise<string[]>;
  /** Ends the secrets that stand for a person in the project in scope: those made in one session, or all. */
  endSecrets?(db: ProjectDb, userId: string, madeInSessionId?: string): Promise<void>;
  /** The area's share of a project's download: each list by name, batch by batch. */
  download(access: Access): Record<string, () => AsyncIterable<object[]>>;
}
