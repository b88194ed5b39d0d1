import { memoize } from "@decant/core/values";
import { IANAZone } from "luxon";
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

const namedZone = memoize((name): Zone => (name === "UTC" ? { ...UTC } : new NamedZone(IANAZone.create(name))));

/** The zone with this IANA name, or without one the system's. */
export function zoneNamed(name: string | undefined): Zone {
  return name === undefined ? SYSTEM : namedZone(name);
}

/** Each of these knows the customary short names of its own region only. */
const NAMING_LOCALES = ["en-US", "en-GB", "en-AU", "en-IN", "en-ZA", "en-CA", "en-HK", "ja-JP"];

class NamedZone implements Zone {
  /** Asking luxon takes microseconds, so offsets are kept by the day. */
  readonly #offsetsByDay = new Map<number, number>();
  readonly #namesByOffset = new Map<number, string>();

  constructor(readonly zone: IANAZone) {}

  offsetAt(seconds: number): number {
    const day = Math.floor(seconds / DAY);
    const offset = this.#offsetOn(day);
    return offset === this.#offsetOn(day + 1) ? offset : this.#ask(seconds);
  }

  nameAt(seconds: number): string {
    const offset = this.offsetAt(seconds);
    let name = this.#namesByOffset.get(offset);
    for (const locale of name ? [] : NAMING_LOCALES) {
      const candidate = this.zone.offsetName(knownMilliseconds(seconds), { format: "short", locale });
      if (!candidate || !/^[A-Z]+$/.test(candidate)) continue;
      name = candidate;
      break;
    }
    // The zone database names a zone that has no abbreviation by its offset.
    name ??= this.zone.formatOffset(knownMilliseconds(seconds), "techie").replace(/00$/, "");
    this.#namesByOffset.set(offset, name);
    return name;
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

  #ask(seconds: number): number {
    return Math.round(this.zone.offset(knownMilliseconds(seconds)) * 60);
  }
}

/** The instant at which the zone's clocks show what UTC shows at `local`. A repeated or skipped time takes the earlier offset. */
export function instantIn(zone: Zone, local: number): number {
  const before = zone.offsetAt(local - DAY);
  const after = zone.offsetAt(local + DAY);
  const fits = (offset: number): boolean => zone.offsetAt(local - offset) === offset;
  return local - (before === after || fits(before) || !fits(after) ? before : after);
}

/** Zones are known only for the years that a `Date` can hold. */
function knownMilliseconds(seconds: number): number {
  return Math.max(-8e12, Math.min(seconds, 8e12)) * 1000;
}
