"use client";

import { useEffect } from "react";
import { useReloadReason } from "./outdated";

/** Asks before unsaved work is left behind, by closing the tab or by following a link. */
export function useLeaveWarning(unsaved: boolean): void {
  // The reload that is on offer keeps the work.
  const reloading = useReloadReason() !== undefined;
  useEffect(() => {
    if (!unsaved) return;
    const listening = new AbortController();
    const { signal } = listening;
    if (!reloading) addEventListener("beforeunload", (event) => event.preventDefault(), { signal });
    function onClick(event: MouseEvent): void {
      if ((event.target as Element).closest("a[href^='/']") && !confirm("Leave without saving?"))
        event.preventDefault();
    }
    addEventListener("click", onClick, { signal, capture: true });
    return () => listening.abort();
  }, [unsaved, reloading]);
}
