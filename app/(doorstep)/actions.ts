"use server";

import { actionThenSignIn, signInAction, signOutAction } from "@/lib/accounts/next-auth";
import * as accounts from "@/lib/accounts/operations";

export const signIn = signInAction;
export const signOut = signOutAction;
export const signUp = actionThenSignIn(accounts.createAccount);
