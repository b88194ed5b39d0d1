import type { Context } from "@decant/core";
import { borrowFilter } from "@decant/core/internal";
import { epochMilliseconds, isNumeric, isTime, magnitude, plainValue } from "@decant/core/values";
import { standardFilters } from "@decant/standard-filters";
import { DateTime, type Zone } from "luxon";
import { invalid, quoted, wrongType } from "../operands.js";
import { CalendarDate } from "./calendar-date.js";
import { readPhrase } from "./phrases.js";
import { strptime } from "./strptime.js";
import { zoneOf } from "./zones.js";

export interface Reading {
  /** Where the result is shown, and where text without an offset is read. A time keeps its own zone without it. */
  readonly zone?: unknown;
  /** The time from which phrases count. */
  readonly now?: unknown;
  readonly format?: string;
}

/** Ruby refuses longer text. */
const LONGEST = 128;
const ISO_8601 = /^\d{4}-\d\d-\d\dT\d\d:\d\d/;
const OFFSET = /:\d\d(?:\.\d+)?(?: ?[ap]m)? ?(?:z|utc?|gmt|[ecmp][sd]t|[+-]\d\d)/;
const SLASHED = /^(\d\d?)[-/](\d\d?)[-/](\d\d|\d{4})$/;

const standardDate = borrowFilter(standardFilters(), "date");

export function strftime(time: DateTime, format: string, context: Context): string {
  return format === "" ? "" : (standardDate(time, format, context) as string);
}

export function timeOf(input: unknown, context: Context, reading: Reading = {}): DateTime {
  const time = readTime(input, context, reading);
  if (time) return time;
  const value = plainValue(input);
  throw typeof value === "string" ? invalid(`${quoted(value)} is not a time`) : wrongType("a time", value);
}

export function readTime(
  input: unknown,
  context: Context,
  { zone: given, now, format }: Reading = {},
): DateTime | undefined {
  context.work(50_000);
  const zone = zoneOf(given, context);
  const value = plainValue(input);
  let time: DateTime | undefined;
  if (input instanceof CalendarDate) time = DateTime.fromISO(input.valueOf(), { zone });
  else if (DateTime.isDateTime(value) && !plainValue(given)) time = value;
  else if (isTime(value)) time = DateTime.fromMillis(epochMilliseconds(value), { zone });
  else if (isNumeric(value)) time = DateTime.fromSeconds(Math.trunc(Number(magnitude(value))), { zone });
  else if (typeof value === "string" && value.length <= LONGEST) {
    const present = timeOf(plainValue(now) ? now : context.now(), context, { zone: given }).setZone(zone);
    time = format ? strptime(value, format, present) : fromText(value.trim(), present, context);
  }
  return time?.isValid ? time : undefined;
}

function fromText(text: string, now: DateTime, context: Context): DateTime | undefined {
  const { zone } = now;
  if (/^-?\d{9,12}$/.test(text)) return DateTime.fromSeconds(Number(text), { zone });
  if (ISO_8601.test(text)) {
    const time = DateTime.fromISO(text, { zone });
    if (time.isValid) return time;
  }
  const phrase = text.toLowerCase().replace(/\s+/g, " ");
  if (OFFSET.test(phrase) || /:\d\d\.\d/.test(phrase)) return asRubyReads(phrase, zone, context);
  return readPhrase(phrase, now, (day) => readDay(day, now, context));
}

function readDay(text: string, now: DateTime, context: Context): DateTime | undefined {
  const { zone } = now;
  const [first = 0, second = 0, year] = SLASHED.exec(text)?.slice(1).map(Number) ?? [];
  if (year !== undefined) {
    // Chronic puts the month first where it can.
    const [month, day] = first > 12 ? [second, first] : [first, second];
    return DateTime.fromObject({ year: year > 99 ? year : year + (year < 69 ? 2000 : 1900), month, day }, { zone });
  }
  // Ruby finds a date in almost any text, such as May in "maybe 2".
  if (!/\d/.test(text) || /^\d{1,7}$/.test(text) || /[a-z]/.test(text.replace(DATE_WORDS, ""))) return undefined;
  const hasYear = /\d{4}|\d\D+\d/.test(text);
  const day = asRubyReads(text.replace(" of ", " ") + (hasYear ? "" : ` ${now.year}`), zone, context);
  // It also carries a day past the end of a short month over into the next.
  if (!day || (day.day <= 3 && /(?<!\d)(?:29|3[01])(?!\d)/.test(text))) return undefined;
  return hasYear || day >= now.startOf("day") ? day : day.plus({ years: 1 });
}

const DATE_WORDS =
  /\b(?:jan(?:uary)?|feb(?:ruary)?|mar(?:ch)?|apr(?:il)?|may|june?|july?|aug(?:ust)?|sep(?:t|tember)?|oct(?:ober)?|(?:nov|dec)(?:ember)?|(?:mon|tues?|wed(?:nes)?|thu(?:rs)?|fri|sat(?:ur)?|sun)(?:day)?|of)\b|(?<=\d)(?:st|nd|rd|th)\b/g;

/** What the standard `date` filter reads, which gives back text that is no time. */
function asRubyReads(text: string, zone: Zone, context: Context): DateTime | undefined {
  const fields = standardDate(text, "|%s %Y %m %d %H %M %S %L", context) as string;
  if (fields === text) return undefined;
  const [seconds = 0, year, month, day, hour, minute, second, millisecond = 0] = fields.slice(1).split(" ").map(Number);
  return OFFSET.test(text)
    ? DateTime.fromMillis(1000 * seconds + millisecond, { zone })
    : DateTime.fromObject({ year, month, day, hour, minute, second, millisecond }, { zone });
}
