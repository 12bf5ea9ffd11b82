"use client";

import { useRef } from "react";
import { plural } from "@/lib/common/text";
import type { ActionResult } from "@/lib/operation/action-types";

type Send<Output> = (confirm: boolean) => Promise<ActionResult<Output>>;

/** The first try says how much would be lost. Only the very same change, sent again, goes ahead. */
export function useLossWarning(
  noun: string,
): <Output>(change: unknown, send: Send<Output>) => Promise<ActionResult<Output>> {
  const warnedOf = useRef<string>(undefined);
  return async (change, send) => {
    const confirmed = warnedOf.current === JSON.stringify(change);
    warnedOf.current = undefined;
    const result = await send(confirmed);
    if (result.ok || !result.error.lost) return result;
    warnedOf.current = JSON.stringify(change);
    return {
      ok: false,
      error: {
        ...result.error,
        message: `This would lose ${plural(result.error.lost, noun)} for good. Press the button again to go ahead.`,
      },
    };
  };
}
