"use client";

import { useEffect } from "react";

/** Asks before unsaved work is left behind, by closing the tab or by following a link. */
export function useLeaveWarning(unsaved: boolean): void {
  useEffect(() => {
    if (!unsaved) return;
    const listening = new AbortController();
    const { signal } = listening;
    addEventListener("beforeunload", (event) => event.preventDefault(), { signal });
    function onClick(event: MouseEvent): void {
      if ((event.target as Element).closest("a[href^='/']") && !confirm("Leave without saving?"))
        event.preventDefault();
    }
    addEventListener("click", onClick, { signal, capture: true });
    return () => listening.abort();
  }, [unsaved]);
}
