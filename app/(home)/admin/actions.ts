"use server";

import { action } from "@/lib/operation/action";
import * as accounts from "@/lib/site/accounts";
import * as jobs from "@/lib/site/jobs";
import * as projects from "@/lib/site/projects";

export const updateAnyAccount = action(accounts.updateAnyAccount);
export const deleteAnyAccount = action(accounts.deleteAnyAccount);
export const issueResetLink = action(accounts.issueResetLink);
export const enterProject = action(projects.enterProject);
export const endVisit = action(projects.endVisit);
export const retryJob = action(jobs.retryJob);
export const dismissJob = action(jobs.dismissJob);
