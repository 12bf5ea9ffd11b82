"use client";

import type { RefObject } from "react";
import type { FieldValues } from "react-hook-form";
import { useUnsaved } from "./unsaved";

export const same = (a: unknown, b: unknown): boolean => JSON.stringify(a ?? "") === JSON.stringify(b ?? "");

/** The name counts too, since a form remembers the value of a field that it no longer shows. */
function isSecret(name: string, form: HTMLFormElement | null): boolean {
  const inputs = form?.querySelectorAll<HTMLInputElement>("[type=password], [autocomplete=one-time-code]");
  return /password/i.test(name) || [...(inputs ?? [])].some((input) => input.name === name);
}

interface Fields {
  element: RefObject<HTMLFormElement | null>;
  saved: FieldValues;
  typed: () => FieldValues;
  /** `theirs` is what someone else has saved meanwhile, in fields that this person changed too. */
  restore: (typed: FieldValues, theirs: FieldValues) => void;
}

/** Keeps only the fields that this person changed, so that others' changes to the rest survive. */
export function useUnsavedFields(formName: string | null, { element, saved, typed, restore }: Fields): void {
  useUnsaved(
    formName,
    () => {
      const changes = Object.entries<unknown>(typed())
        .filter(([name, value]) => !same(value, saved[name]) && !isSecret(name, element.current))
        .map(([name, value]) => ({ name, value, was: saved[name] as unknown }));
      return changes.length > 0 ? changes : undefined;
    },
    (changes) => {
      const clashes = changes.filter(({ name, was }) => !same(was, saved[name]));
      restore(
        Object.fromEntries(changes.map(({ name, value }) => [name, value])),
        Object.fromEntries(clashes.map(({ name }) => [name, saved[name]])),
      );
    },
  );
}
