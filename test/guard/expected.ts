import { PASSWORD } from "../support/people";
import type { World } from "./world";

/**
 * What every operation must answer to each kind of caller. Written by hand on purpose: a table derived
 * from the operations would agree with any mistake in them.
 */

export const CALLERS = [
  "signedOut",
  "outsider",
  "removed",
  "guest",
  "viewer",
  "editor",
  "admin",
  "owner",
] as const;

// prettier-ignore
const //          signed out, outsider, removed, guest, viewer, editor, admin, owner
  ANYONE =       "ok  ok  ok  ok  ok  ok  ok  ok",
  SIGNED_IN =    "401 ok  ok  ok  ok  ok  ok  ok",
  MEMBERS =      "401 404 404 ok  ok  ok  ok  ok",
  VIEWERS =      "401 404 404 403 ok  ok  ok  ok",
  EDITORS =      "401 404 404 403 403 ok  ok  ok",
  ADMINS =       "401 404 404 403 403 403 ok  ok",
  OWNERS =       "401 404 404 403 403 403 403 ok",
  THE_INVITEE =  "401 ok  404 404 404 404 404 404",
  THE_HOLDER =   "401 404 404 404 404 404 404 ok";

type Row = [outcomes: string, input?: (ids: World["ids"], world: World) => object];

const login = (_ids, world: World) => ({ username: world.stranger.username, password: PASSWORD });

export const EXPECTED: Record<string, Row> = {
  // Accounts
  createAccount: [ANYONE, () => ({ username: "newcomer", password: PASSWORD })],
  startSession: [ANYONE, login],
  createTokenByPassword: [ANYONE, login],
  getMe: [SIGNED_IN],
  accountPage: [SIGNED_IN],
  updateProfile: [SIGNED_IN, () => ({ name: "Renamed" })],
  changePassword: [SIGNED_IN, () => ({ currentPassword: PASSWORD, newPassword: "something else" })],
  listSessions: [SIGNED_IN],
  endThisSession: [SIGNED_IN],
  revokeSession: [THE_HOLDER, (_, world) => ({ id: world.ownersSessionId })],
  listTokens: [SIGNED_IN],
  createToken: [SIGNED_IN],
  revokeToken: [THE_HOLDER, (_, world) => ({ id: world.ownersTokenId })],

  // Projects
  homePage: [SIGNED_IN],
  listProjects: [SIGNED_IN],
  createProject: [SIGNED_IN, () => ({ name: "New" })],
  getProject: [MEMBERS],
  projectShell: [MEMBERS],
  settingsPage: [MEMBERS],
  updateProject: [ADMINS, () => ({ name: "Renamed" })],
  deleteProject: [OWNERS],
  restoreProject: ["401 404 404 403 403 403 403 409"],

  // Members and roles
  membersPage: [VIEWERS],
  listMembers: [VIEWERS],
  getMember: [VIEWERS, (ids) => ({ id: ids.memberId })],
  updateMember: [ADMINS, (ids) => ({ id: ids.memberId, roles: ["editor"] })],
  removeMember: [ADMINS, (ids) => ({ id: ids.memberId })],
  handOver: [OWNERS, ({ memberId }) => ({ memberId })],
  listRoles: [VIEWERS],
  getRole: [VIEWERS, () => ({ id: "editor" })],

  // Invitations
  listInvitations: [ADMINS],
  getInvitation: [ADMINS, (ids) => ({ id: ids.invitationId })],
  invite: [ADMINS, (_, world) => ({ invitee: world.stranger.username })],
  renewInvitation: [ADMINS, (ids) => ({ id: ids.invitationId })],
  revokeInvitation: [ADMINS, (ids) => ({ id: ids.invitationId })],
  listInbox: [SIGNED_IN],
  countInbox: [SIGNED_IN],
  acceptInvitation: [THE_INVITEE, (ids) => ({ id: ids.invitationId })],
  declineInvitation: [THE_INVITEE, (ids) => ({ id: ids.invitationId })],

  // Cast
  castPage: [VIEWERS],
  listActors: [VIEWERS],
  getActor: [VIEWERS, (ids) => ({ id: ids.actorId })],
  createActor: [EDITORS, ({ memberId }) => ({ name: "Bo", memberId })],
  updateActor: [EDITORS, ({ actorId, memberId }) => ({ id: actorId, name: "Bo", memberId })],
  deleteActor: [EDITORS, (ids) => ({ id: ids.actorId })],
  listCharacters: [VIEWERS],
  getCharacter: [VIEWERS, (ids) => ({ id: ids.characterId })],
  createCharacter: [EDITORS, ({ actorId }) => ({ name: "Caliban", actorId })],
  updateCharacter: [EDITORS, ({ characterId, actorId }) => ({ id: characterId, name: "Caliban", actorId })],
  deleteCharacter: [EDITORS, (ids) => ({ id: ids.characterId })],
};
