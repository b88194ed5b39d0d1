import { DAY, dateOf } from "./calendar.js";
import type { Zone } from "./zone.js";

/** An instant, and what a clock and a calendar show at it. */
export interface Moment {
  /** Whole seconds since 1970. */
  readonly seconds: number;
  readonly nanoseconds: number;
  /** Seconds east of UTC. */
  readonly offset: number;
  /** Absent if the clock has only an offset, and so no name. */
  readonly zone: Zone | undefined;
  /** Days since 1970. */
  readonly days: number;
  readonly year: number;
  readonly month: number;
  readonly day: number;
  readonly hour: number;
  readonly minute: number;
  readonly second: number;
}

/** Some 280 million years either way, as far as seconds are exact. */
export function isRepresentable(seconds: number): boolean {
  return Math.abs(seconds) < 9e15;
}

export function momentAt(
  seconds: number,
  nanoseconds: number,
  zone: Zone | undefined,
  knownOffset?: number,
): Moment | undefined {
  if (!isRepresentable(seconds)) return undefined;
  const offset = knownOffset ?? zone?.offsetAt(seconds) ?? 0;
  const days = Math.floor((seconds + offset) / DAY);
  const time = (seconds + offset - days * DAY) | 0;
  const { year, month, day } = dateOf(days);
  const hour = (time / 3600) | 0;
  return {
    seconds,
    nanoseconds,
    offset,
    zone,
    days,
    year,
    month,
    day,
    hour,
    minute: ((time / 60) | 0) % 60,
    second: time % 60,
  };
}

export function momentAtMilliseconds(
  milliseconds: number,
  zone: Zone | undefined,
  offset?: number,
): Moment | undefined {
  const seconds = Math.floor(milliseconds / 1000);
  return momentAt(seconds, Math.round((milliseconds - seconds * 1000) * 1e6), zone, offset);
}
