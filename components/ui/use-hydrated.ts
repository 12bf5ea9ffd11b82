"use client";

import { useSyncExternalStore } from "react";

const never = (): (() => void) => () => undefined;

/** False until the page's scripts have taken over. */
export function useHydrated(): boolean {
  return useSyncExternalStore(
    never,
    () => true,
    () => false,
  );
}
