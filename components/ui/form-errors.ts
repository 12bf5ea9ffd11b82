import type { FieldError } from "react-hook-form";

/** The first message in an error, or in the errors of its parts. */
export function messageIn(error: unknown): string | undefined {
  if (typeof error !== "object" || !error) return undefined;
  const { message, ref: _element, ...nested } = error as FieldError;
  return message ?? Object.values(nested).map(messageIn).find(Boolean);
}
