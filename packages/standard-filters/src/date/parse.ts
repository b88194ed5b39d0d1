import { DAY, epochDay } from "./calendar.js";
import { isRepresentable, type Moment, momentAt, momentAtMilliseconds } from "./moment.js";
import { type DateParts, dateParts } from "./spellings.js";
import { instantIn, UTC, type Zone } from "./zone.js";

/** Ruby refuses longer text. */
const LONGEST = 128;

const ISO_8601 = /^\d{4}-\d\d-\d\d(?:[T ]\d\d:\d\d:\d\d(?:\.\d{1,9})?(?: ?(?:Z|UTC|[-+]\d\d:?\d\d))?)?$/;

/** The spelling that most data has, read by position. Gives `undefined` for any other. */
export function parseIsoMoment(text: string, zone: Zone): Moment | undefined {
  if (!ISO_8601.test(text)) return undefined;
  const fraction = text.length > 19 && text[19] === "." ? /\d+/.exec(text.slice(20))?.[0] : undefined;
  const end = fraction ? 20 + fraction.length : 19;
  return fromParts(
    {
      year: twoDigits(text, 0) * 100 + twoDigits(text, 2),
      month: twoDigits(text, 5),
      day: twoDigits(text, 8),
      hour: twoDigits(text, 11),
      minute: twoDigits(text, 14),
      second: twoDigits(text, 17),
      fraction,
      zone: end < text.length ? isoZone(text, text[end] === " " ? end + 1 : end) : undefined,
    },
    zone,
  );
}

function isoZone(text: string, at: number): string {
  return text[at] === "Z" || text[at] === "U" ? "z" : text.slice(at);
}

const FIELDS = ["year", "month", "day", "hour", "minute", "second"] as const;

/** Ruby's `Time.parse`. Larger fields that are missing come from the present, and smaller ones start at their least. */
export function parseMoment(text: string, zone: Zone, now: Date): Moment | undefined {
  if (text.length > LONGEST) return undefined;
  const parts = dateParts(text.toLowerCase());
  if (parts.dayOfYear !== undefined) Object.assign(parts, { month: 1, day: 1 });
  const firstGiven = FIELDS.findIndex((field) => parts[field] !== undefined);
  if (firstGiven === -1) return undefined;
  if (firstGiven > 0) {
    const present = momentAtMilliseconds(now.getTime(), zone, zoneOffset(parts.zone, zone, now.getUTCFullYear()));
    for (const field of FIELDS.slice(0, firstGiven)) parts[field] = present?.[field];
  }
  return fromParts(parts, zone);
}

function fromParts(parts: DateParts, zone: Zone): Moment | undefined {
  const { year = 0, month = 1, day = 1, dayOfYear, hour = 0, minute = 0, second = 0, fraction } = parts;
  if (month < 1 || month > 12 || day < 1 || day > 31 || minute > 59 || second > 60) return undefined;
  if (hour > 24 || (hour === 24 && minute + second > 0)) return undefined;
  const days = epochDay(year, month, dayOfYear ?? day);
  if (dayOfYear !== undefined && (dayOfYear < 1 || days >= epochDay(year + 1, 1, 1))) return undefined;
  const local = days * DAY + hour * 3600 + minute * 60 + second;
  if (!isRepresentable(local)) return undefined;

  const nanoseconds = fraction ? Number(fraction.slice(0, 9).padEnd(9, "0")) : 0;
  const offset = zoneOffset(parts.zone, zone, year);
  if (offset === undefined) return momentAt(instantIn(zone, local), nanoseconds, zone);
  if (Math.abs(offset) >= DAY) return undefined;
  const seconds = local - offset;
  const isUtc = offset === 0 && "uz-".includes((parts.zone as string).charAt(0));
  return momentAt(seconds, nanoseconds, isUtc ? UTC : zone.offsetAt(seconds) === offset ? zone : undefined, offset);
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

const NUMERIC_OFFSET = /^[-+]\d\d(?:(:?)\d\d(?:\1\d\d)?)?$/;

function zoneOffset(name: string | undefined, zone: Zone, year: number): number | undefined {
  if (name === undefined) return undefined;
  if (name === "z") return 0;
  if (NUMERIC_OFFSET.test(name)) {
    const step = name[3] === ":" ? 3 : 2;
    const size = twoDigits(name, 1) * 3600 + twoDigits(name, 1 + step) * 60 + twoDigits(name, 1 + 2 * step);
    return name[0] === "-" ? 0 - size : size;
  }
  const named = NAMED_OFFSETS.get(name);
  if (named !== undefined) return named * 3600;
  const season = [1, 7]
    .map((month) => epochDay(year, month, 1) * DAY)
    .find((instant) => zone.nameAt(instant).toLowerCase() === name);
  return season === undefined ? undefined : zone.offsetAt(season);
}

/** The number that two digits spell, or 0 past the end of the text. */
function twoDigits(text: string, at: number): number {
  return at < text.length ? (text.charCodeAt(at) - 48) * 10 + text.charCodeAt(at + 1) - 48 : 0;
}
