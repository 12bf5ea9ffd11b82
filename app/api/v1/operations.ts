import * as accounts from "@/lib/accounts/operations";
import * as sessions from "@/lib/accounts/sessions";
import * as tokens from "@/lib/accounts/tokens";
import * as inbox from "@/lib/invitations/inbox";
import * as invitations from "@/lib/invitations/operations";
import * as members from "@/lib/members/operations";
import { isOperation, type Operation } from "@/lib/operation/definition";
import * as createProject from "@/lib/projects/create";
import * as myProjects from "@/lib/projects/mine";
import * as projects from "@/lib/projects/operations";
import * as roles from "@/lib/roles/operations";
import * as actors from "@/lib/stage/cast/actors";
import * as characters from "@/lib/stage/cast/characters";

const MODULES: object[] = [
  ...[accounts, sessions, tokens],
  ...[createProject, myProjects, projects],
  ...[members, roles, invitations, inbox],
  ...[actors, characters],
];

export const API_PREFIX = "/api/v1";

/** Every operation that declares a route, by name. A test fails if one is missing. */
export const API_OPERATIONS: Record<string, Operation> = Object.fromEntries(
  MODULES.flatMap((module) => Object.entries(module)).filter(([, value]) => isOperation(value) && value.api),
);
