"use server";

import { action } from "@/lib/operation/action";
import * as feed from "@/lib/stage/calls/feed";

export const createCalendarFeed = action(feed.createCalendarFeed);
export const revokeCalendarFeed = action(feed.revokeCalendarFeed);
