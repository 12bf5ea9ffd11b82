"use client";

import { createContext, use, useEffect, useEffectEvent } from "react";

/**
 * Carries unsaved work over the reload that an upgrade asks for. It is in the tab's storage only from
 * leaving the old page until the new one starts. This cannot be fetched on first need: by then the
 * server no longer has this build's scripts.
 */

const STORAGE_KEY = "greenroom-unsaved";

/** By key, a value for each part of the page that has that key, in order. */
type Kept = Record<string, unknown[]>;

/** Whose work this is, and in which dialog. Nobody else's page finds it. */
export const UnsavedScope = createContext("");

const readers = new Set<() => [key: string, value: unknown]>();
let arrived: Kept | undefined;

function store(): void {
  const kept: Kept = {};
  for (const [key, value] of [...readers].map((read) => read())) (kept[key] ??= []).push(value);
  const unsaved = Object.entries(kept).filter(([, values]) => values.some((value) => value !== undefined));
  sessionStorage.setItem(STORAGE_KEY, JSON.stringify(Object.fromEntries(unsaved)));
}

/** From now on, also for the browser's own reload button. */
export const keepUnsavedOnLeaving = (): void => addEventListener("pagehide", store);

/** Empties the storage, whether or not this page has a use for what was there. */
export function collectUnsaved(): Kept {
  try {
    arrived ??= JSON.parse(sessionStorage.getItem(STORAGE_KEY) ?? "{}") as Kept;
    sessionStorage.removeItem(STORAGE_KEY);
  } catch {
    // The browser forbids storage.
  }
  return (arrived ??= {});
}

/**
 * `read` gives what would be lost, as plain JSON, or undefined. After the reload, `restore` gets it once.
 * A null name waits.
 */
export function useUnsaved<T>(
  name: string | null,
  read: () => T | undefined,
  restore: (kept: T) => void,
): void {
  const scope = use(UnsavedScope);
  const onLeaving = useEffectEvent(read);
  const onArrival = useEffectEvent(restore);
  useEffect(() => {
    if (name === null) return;
    const key = (): string => [scope, location.pathname, location.search, name].join("\n");
    const kept = collectUnsaved()[key()]?.shift() ?? null;
    if (kept !== null) onArrival(kept as T);
    const reader = (): [string, unknown] => [key(), onLeaving()];
    readers.add(reader);
    return () => void readers.delete(reader);
  }, [scope, name]);
}
