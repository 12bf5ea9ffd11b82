"use server";

import { action } from "@/lib/operation/action";
import * as shares from "@/lib/records/sharing/operations";

export const shareBox = action(shares.shareBox);
export const updateShare = action(shares.updateShare);
export const unshareBox = action(shares.unshareBox);
