"use server";

import { actionThenSignIn, signInAction, signOutAction } from "@/lib/accounts/next-auth";
import * as accounts from "@/lib/accounts/operations";
import * as recovery from "@/lib/accounts/recovery";
import * as byLink from "@/lib/invitations/by-link";
import { action } from "@/lib/operation/action";
import * as setup from "@/lib/site/setup";

export const signIn = signInAction;
export const signOut = signOutAction;
export const signUp = actionThenSignIn(accounts.createAccount);
export const joinByLink = action(byLink.joinByLink);
export const signUpByLink = actionThenSignIn(byLink.signUpByLink);
export const verifyEmail = action(recovery.verifyEmail);
export const requestPasswordReset = action(recovery.requestPasswordReset);
export const resetPassword = actionThenSignIn(recovery.resetPassword);
export const becomeSiteAdmin = action(setup.becomeSiteAdmin);
export const signUpAsSiteAdmin = actionThenSignIn(setup.signUpAsSiteAdmin);
