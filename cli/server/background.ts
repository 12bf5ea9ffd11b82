import { resetMail, verificationMail } from "@/lib/accounts/account-mail";
import { invitationMail } from "@/lib/invitations/mail";
import type { Runnable } from "@/lib/jobs/kinds";
import { startWorker } from "@/lib/jobs/worker";
import { hourlyPurge } from "@/lib/upkeep/purge";
import { backupJob, backupSchedule } from "../backup/scheduled";

/** Every kind of job under lib/. A test fails if one is missing. */
export const JOB_KINDS: Runnable[] = [verificationMail, resetMail, invitationMail, hourlyPurge];

/** Starts the work that no request waits for. Returns the way to stop it. */
export function startBackgroundWork(): () => Promise<void> {
  const schedule = backupSchedule();
  return startWorker(schedule ? [...JOB_KINDS, backupJob(schedule)] : JOB_KINDS).stop;
}
