import { Temporal } from "temporal-polyfill";

/** From a wall clock in a zone to an instant. Kept apart from `time.ts`, so that phones need not load Temporal. */

/**
 * `minutes` counts from the date's midnight on the wall clock, and may pass 24 hours. A time that the
 * clocks skip is read as if they had not changed yet; one that they repeat is its first occurrence.
 */
export function instantAt(date: string, minutes: number, timeZone: string): Date {
  const wall = Temporal.PlainDateTime.from(date).add({ minutes });
  return new Date(wall.toZonedDateTime(timeZone, { disambiguation: "compatible" }).epochMilliseconds);
}
