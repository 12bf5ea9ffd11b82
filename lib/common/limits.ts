/** Every stated limit. `docs/limits.md` lists them for people. */
export const LIMITS = {
  bodyBytes: 1_000_000,
  uploadBytes: 10_000_000,
  pageSize: 500,
  name: 200,
  shortName: 40,
  note: 5_000,
  username: 64,
  passwordMin: 8,
  passwordMax: 256,
  tokensPerPerson: 200,
  projectsPerPerson: 1_000,
  members: 10_000,
  openInvitations: 2_000,
  inviteesAtOnce: 200,
  joinLinks: 200,
  joinLinkUses: 1_000,
  joinLinkDays: 365,
  roles: 200,
  groups: 500,
  groupDepth: 20,
  actors: 1_000,
  characters: 2_000,
} as const;

export const DAYS = {
  session: 30,
  invitation: 7,
  /** How long something that has expired stays listed. */
  expiredInvitation: 30,
  deletedProject: 30,
} as const;
