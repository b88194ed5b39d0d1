import { type Moment, momentAt, momentAtMilliseconds, utcSeconds } from "./moment.js";
import { type DateParts, dateParts } from "./spellings.js";
import { instantIn, UTC, type Zone } from "./zone.js";

/** Ruby refuses longer text. */
const LONGEST = 128;

/** Ruby's `Time.parse`. Larger fields that are missing come from the present, and smaller ones start at their least. */
export function parseMoment(text: string, zone: Zone, now: () => Date): Moment | undefined {
  if (text.length > LONGEST) return undefined;
  const parts = dateParts(text.toLowerCase());
  if (parts.dayOfYear !== undefined) Object.assign(parts, { month: 1, day: 1 });
  const given = [parts.year, parts.month, parts.day, parts.hour, parts.minute, parts.second];
  const firstGiven = given.findIndex((field) => field !== undefined);
  if (firstGiven === -1) return undefined;

  const offsetIn = (year: number): number | undefined =>
    parts.zone === undefined ? undefined : zoneOffset(parts.zone, zone, year);
  const present = firstGiven === 0 ? [] : presentFields(now(), zone, offsetIn);
  const [year = 0, month = 1, day = 1, hour = 0, minute = 0, second = 0] = given.map((field, index) =>
    index < firstGiven ? present[index] : field,
  );
  const isValid =
    month >= 1 &&
    month <= 12 &&
    day >= 1 &&
    day <= 31 &&
    minute <= 59 &&
    second <= 60 &&
    (hour < 24 || (hour === 24 && minute + second === 0));
  const local = utcSeconds(year, month, parts.dayOfYear ?? day, hour, minute, second);
  if (!isValid || !isDayOfYear(parts, year)) return undefined;

  const nanoseconds = parts.fraction ? Number(parts.fraction.slice(0, 9).padEnd(9, "0")) : 0;
  const offset = offsetIn(year);
  if (offset === undefined) return momentAt(instantIn(zone, local), nanoseconds, zone);
  if (Math.abs(offset) >= 86_400) return undefined;
  const seconds = local - offset;
  const isUtc = /^(?:utc?|z|-00(?::?00)?)$/.test(parts.zone ?? "");
  return momentAt(seconds, nanoseconds, isUtc ? UTC : zone.offsetAt(seconds) === offset ? zone : undefined, offset);
}

function isDayOfYear({ dayOfYear }: DateParts, year: number): boolean {
  return dayOfYear === undefined || (dayOfYear >= 1 && utcSeconds(year, 1, dayOfYear) < utcSeconds(year + 1, 1, 1));
}

function presentFields(now: Date, zone: Zone, offsetIn: (year: number) => number | undefined): number[] {
  const clock = momentAtMilliseconds(now.getTime(), zone, offsetIn(now.getUTCFullYear()))?.clock ?? now;
  return [
    clock.getUTCFullYear(),
    clock.getUTCMonth() + 1,
    clock.getUTCDate(),
    clock.getUTCHours(),
    clock.getUTCMinutes(),
  ];
}

/** The zones of RFC 2822, in hours. Ruby reads no other name but those of its own zone. */
const NAMED_OFFSETS = new Map<string, number>([
  ...Object.entries({
    utc: 0,
    ut: 0,
    gmt: 0,
    z: 0,
    est: -5,
    edt: -4,
    cst: -6,
    cdt: -5,
    mst: -7,
    mdt: -6,
    pst: -8,
    pdt: -7,
  }),
  ...[..."abcdefghiklm"].map((letter, index) => [letter, index + 1] as const),
  ...[..."nopqrstuvwxy"].map((letter, index) => [letter, -index - 1] as const),
]);

function zoneOffset(name: string, zone: Zone, year: number): number | undefined {
  const [, sign, hours, , minutes = 0, seconds = 0] = /^([-+])(\d\d)(?:(:?)(\d\d)(?:\3(\d\d))?)?$/.exec(name) ?? [];
  if (sign) return (sign === "-" ? -1 : 1) * (Number(hours) * 3600 + Number(minutes) * 60 + Number(seconds)) + 0;
  const named = NAMED_OFFSETS.get(name);
  if (named !== undefined) return named * 3600;
  const season = [utcSeconds(year, 1, 1), utcSeconds(year, 7, 1)].find(
    (instant) => !Number.isNaN(instant) && zone.nameAt(instant).toLowerCase() === name,
  );
  return season === undefined ? undefined : zone.offsetAt(season);
}
