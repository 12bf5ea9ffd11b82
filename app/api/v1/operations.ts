import * as deletion from "@/lib/accounts/deletion";
import * as myData from "@/lib/accounts/download";
import * as accounts from "@/lib/accounts/operations";
import * as recovery from "@/lib/accounts/recovery";
import * as sessions from "@/lib/accounts/sessions";
import * as tokens from "@/lib/accounts/tokens";
import * as audit from "@/lib/audit/operations";
import * as groups from "@/lib/groups/operations";
import * as byLink from "@/lib/invitations/by-link";
import * as inbox from "@/lib/invitations/inbox";
import * as joinLinks from "@/lib/invitations/join-links";
import * as inviteMany from "@/lib/invitations/many";
import * as invitations from "@/lib/invitations/operations";
import * as members from "@/lib/members/operations";
import * as why from "@/lib/members/why";
import { isOperation, type Operation } from "@/lib/operation/definition";
import * as createProject from "@/lib/projects/create";
import * as projectDownload from "@/lib/projects/download";
import * as myProjects from "@/lib/projects/mine";
import * as projects from "@/lib/projects/operations";
import * as boxes from "@/lib/records/boxes/operations";
import * as erasure from "@/lib/records/erasure/operations";
import * as itemHistory from "@/lib/records/items/history";
import * as items from "@/lib/records/items/operations";
import * as restricted from "@/lib/records/restricted";
import * as moves from "@/lib/records/sharing/moves";
import * as shares from "@/lib/records/sharing/operations";
import * as sharedWithMe from "@/lib/records/sharing/shared-with-me";
import * as itemExport from "@/lib/records/transfer/export";
import * as itemImport from "@/lib/records/transfer/import";
import * as trash from "@/lib/records/trash";
import * as fields from "@/lib/records/types/fields";
import * as types from "@/lib/records/types/operations";
import * as recordRights from "@/lib/records/why";
import * as customRoles from "@/lib/roles/custom";
import * as roles from "@/lib/roles/operations";
import * as siteAccounts from "@/lib/site/accounts";
import * as siteActivity from "@/lib/site/activity";
import * as siteJobs from "@/lib/site/jobs";
import * as siteProjects from "@/lib/site/projects";
import * as answerHistory from "@/lib/stage/attendance/history";
import * as answers from "@/lib/stage/attendance/operations";
import * as feed from "@/lib/stage/calls/feed";
import * as callSheets from "@/lib/stage/calls/operations";
import * as actors from "@/lib/stage/cast/actors";
import * as characters from "@/lib/stage/cast/characters";
import * as rooms from "@/lib/stage/places/rooms";
import * as venues from "@/lib/stage/places/venues";
import * as agendas from "@/lib/stage/plan/operations";
import * as proposals from "@/lib/stage/plan/proposals";
import * as readiness from "@/lib/stage/readiness/operations";
import * as rehearsals from "@/lib/stage/rehearsals/operations";
import * as appearances from "@/lib/stage/scenes/appearances";
import * as comments from "@/lib/stage/scenes/comments";
import * as scenes from "@/lib/stage/scenes/operations";
import * as script from "@/lib/stage/script/operations";

const MODULES: object[] = [
  ...[accounts, sessions, tokens, recovery, deletion, myData],
  ...[createProject, myProjects, projects, projectDownload],
  ...[members, why, roles, customRoles, groups, audit],
  ...[invitations, inviteMany, inbox, joinLinks, byLink],
  ...[siteAccounts, siteProjects, siteActivity, siteJobs],
  ...[actors, characters, scenes, comments, appearances],
  ...[venues, rooms, rehearsals, answers, answerHistory, readiness],
  ...[script, agendas, proposals, callSheets, feed],
  ...[types, fields, boxes, items, itemHistory, trash, erasure, itemImport, itemExport],
  ...[shares, moves, sharedWithMe, recordRights, restricted],
];

export const API_PREFIX = "/api/v1";

/** Every operation that declares a route, by name. A test fails if one is missing. */
export const API_OPERATIONS: Record<string, Operation> = Object.fromEntries(
  MODULES.flatMap((module) => Object.entries(module)).filter(([, value]) => isOperation(value) && value.api),
);
