import type { Zone } from "./zone.js";

/** An instant, and the clock that it is read on. */
export interface Moment {
  /** Whole seconds since 1970. */
  readonly seconds: number;
  readonly nanoseconds: number;
  /** Seconds east of UTC. */
  readonly offset: number;
  /** Absent if the clock has only an offset, and so no name. */
  readonly zone: Zone | undefined;
  /** A date whose UTC fields show what the clock shows. */
  readonly clock: Date;
}

/** Gives `undefined` outside the years that JavaScript can represent. */
export function momentAt(
  seconds: number,
  nanoseconds: number,
  zone: Zone | undefined,
  offset = zone?.offsetAt(seconds) ?? 0,
): Moment | undefined {
  const clock = new Date((seconds + offset) * 1000);
  return Number.isNaN(clock.getTime()) ? undefined : { seconds, nanoseconds, offset, zone, clock };
}

export function momentAtMilliseconds(
  milliseconds: number,
  zone: Zone | undefined,
  offset?: number,
): Moment | undefined {
  const seconds = Math.floor(milliseconds / 1000);
  return momentAt(seconds, Math.round((milliseconds - seconds * 1000) * 1e6), zone, offset);
}

/** Seconds since 1970 at which UTC shows these fields. Fields that are too large carry over. */
export function utcSeconds(year: number, month: number, day: number, hour = 0, minute = 0, second = 0): number {
  // `Date.UTC` would take the years 0 to 99 for 1900 to 1999.
  return new Date(0).setUTCFullYear(year, month - 1, day) / 1000 + hour * 3600 + minute * 60 + second;
}

export const MONTHS = [
  "January",
  "February",
  "March",
  "April",
  "May",
  "June",
  "July",
  "August",
  "September",
  "October",
  "November",
  "December",
];
export const WEEKDAYS = ["Sunday", "Monday", "Tuesday", "Wednesday", "Thursday", "Friday", "Saturday"];
