import { memoize } from "@decant/core/values";
import { DAY } from "./calendar.js";

export interface Zone {
  /** Seconds east of UTC, at an instant in seconds since 1970. */
  offsetAt(seconds: number): number;
  /** The short name at that instant, such as `CEST`. */
  nameAt(seconds: number): string;
}

/** UTC as a time names it. Ruby tells it from a local zone that happens to be UTC. */
export const UTC: Zone = { offsetAt: () => 0, nameAt: () => "UTC" };

/** It reads the system's zone on each use, so it follows a change of that zone. */
const SYSTEM: Zone = {
  offsetAt: (seconds) => Math.round(new Date(knownMilliseconds(seconds)).getTimezoneOffset() * -60) + 0,
  nameAt: (seconds) => zoneNamed(Intl.DateTimeFormat().resolvedOptions().timeZone ?? "UTC").nameAt(seconds),
};

const namedZone = memoize((name): Zone => (name === "UTC" ? { ...UTC } : new NamedZone(name)));

/** The zone with this IANA name, or without one the system's. */
export function zoneNamed(name: string | undefined): Zone {
  return name === undefined ? SYSTEM : namedZone(name);
}

/** Each of these knows the customary short names of its own region only. */
const NAMING_LOCALES = ["en-US", "en-GB", "en-AU", "en-IN", "en-ZA", "en-CA", "en-HK", "ja-JP"];

const LONG_OFFSET = /([-+])(\d\d):(\d\d)(?::(\d\d))?$/;

class NamedZone implements Zone {
  /** Asking `Intl` takes microseconds, so offsets are kept by the day. */
  readonly #offsetsByDay = new Map<number, number>();
  readonly #namesByOffset = new Map<number, string>();
  #offsets: Intl.DateTimeFormat | undefined;

  constructor(readonly timeZone: string) {}

  offsetAt(seconds: number): number {
    const day = Math.floor(seconds / DAY);
    const offset = this.#offsetOn(day);
    return offset === this.#offsetOn(day + 1) ? offset : this.#ask(seconds);
  }

  nameAt(seconds: number): string {
    const offset = this.offsetAt(seconds);
    const name = this.#namesByOffset.get(offset) ?? this.#abbreviation(seconds) ?? numericName(offset);
    this.#namesByOffset.set(offset, name);
    return name;
  }

  #abbreviation(seconds: number): string | undefined {
    for (const locale of NAMING_LOCALES) {
      const format = new Intl.DateTimeFormat(locale, { timeZone: this.timeZone, timeZoneName: "short" });
      const name = format.formatToParts(knownMilliseconds(seconds)).find(({ type }) => type === "timeZoneName")?.value;
      if (name && /^[A-Z]+$/.test(name)) return name;
    }
    return undefined;
  }

  #offsetOn(day: number): number {
    let offset = this.#offsetsByDay.get(day);
    if (offset === undefined) {
      if (this.#offsetsByDay.size > 10_000) this.#offsetsByDay.clear();
      offset = this.#ask(day * DAY);
      this.#offsetsByDay.set(day, offset);
    }
    return offset;
  }

  #ask(instant: number): number {
    this.#offsets ??= new Intl.DateTimeFormat("en-US", { timeZone: this.timeZone, timeZoneName: "longOffset" });
    const [, sign, hours = 0, minutes = 0, seconds = 0] =
      LONG_OFFSET.exec(this.#offsets.format(knownMilliseconds(instant))) ?? [];
    const size = Number(hours) * 3600 + Number(minutes) * 60 + Number(seconds);
    return sign === "-" ? -size : size;
  }
}

/** The zone database names a zone that has no abbreviation by its offset, as in `+03` and `+0545`. */
function numericName(offset: number): string {
  const minutes = Math.floor(Math.abs(offset) / 60);
  const digits = String(Math.floor(minutes / 60) * 100 + (minutes % 60)).padStart(4, "0");
  return (offset < 0 ? "-" : "+") + digits.replace(/00$/, "");
}

/** The instant at which the zone's clocks show what UTC shows at `local`. A repeated or skipped time takes the earlier offset. */
export function instantIn(zone: Zone, local: number): number {
  const before = zone.offsetAt(local - DAY);
  const after = zone.offsetAt(local + DAY);
  const isEarlier =
    before === after || zone.offsetAt(local - before) === before || zone.offsetAt(local - after) !== after;
  return local - (isEarlier ? before : after);
}

/** Zones are known only for the years that a `Date` can hold. */
function knownMilliseconds(seconds: number): number {
  return Math.max(-8e12, Math.min(seconds, 8e12)) * 1000;
}
