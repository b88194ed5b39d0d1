import { type Context, LiquidError } from "@decant/core";
import { epochMilliseconds, isNumeric, isTime, magnitude, plainValue } from "@decant/core/values";
import { DateTime, Info } from "luxon";

const ISO_8601 = /^\d{4}-\d\d-(?:[01]\d|2[0-8])(T\d\d:\d\d(?::\d\d(?:\.\d+)?)?(Z|[-+]\d\d:\d\d)?)?$/;
const OFFSET = /\s*(?:\b(?:UTC|GMT)(?:([-+]\d\d?)(?::?(\d\d))?)?|(?<=\s)([-+]\d\d):?(\d\d))(?:\s*\(.*\))?$/;

const DATES = ["MMM d yyyy", "MMMM d yyyy", "d MMM yyyy", "d MMMM yyyy", "yyyy/M/d", "yyyy-M-d"];
const TIMES = ["", " H:mm:ss", " H:mm", " h:mm:ss a", " h:mm a", " h a"];

/** Milliseconds since 1970. A number counts seconds, and text without an offset is read in the zone. */
export function instantOf(input: unknown, zone: string | undefined, context: Context): number {
  const value = plainValue(input);
  const instant = isTime(value)
    ? epochMilliseconds(value)
    : isNumeric(value)
      ? Number(magnitude(value)) * 1000
      : typeof value === "string"
        ? fromText(value, zone, context)
        : Number.NaN;
  if (Math.abs(instant) <= 8.64e15) return instant;
  const what = typeof value === "string" ? `'${value.slice(0, 80)}'` : "The value";
  throw new LiquidError("invalid-argument", `${what} is not a date`, {
    hint: "Write it like 2026-03-14 15:30 or 14 March 2026.",
  });
}

function fromText(text: string, zone: string | undefined, context: Context): number {
  // The common spelling needs no luxon where its zone is known, unless the day may be past the end of its month.
  const iso = ISO_8601.exec(text);
  if (iso?.[2]) return Date.parse(text);
  if (iso && zone === "UTC") return Date.parse(iso[1] ? `${text}Z` : text);
  if (text === "now" || text === "today") return context.now().getTime();
  if (/^-?\d+(?:\.\d+)?$/.test(text)) return Number(text) * 1000;
  // Luxon would put a bare time of day on the system's today, and not on the render's.
  if (text.length > 128 || /^\d\d:/.test(text)) return Number.NaN;

  context.work(500_000);
  if (zone !== undefined && !Info.normalizeZone(zone).isValid)
    throw new LiquidError("invalid-argument", `'${zone.slice(0, 80)}' is not a time zone`);
  for (const parse of [DateTime.fromISO, DateTime.fromSQL, DateTime.fromRFC2822]) {
    const time = parse(text, { zone });
    if (time.isValid) return time.toMillis();
  }
  return fromWords(text.trim(), zone);
}

function fromWords(text: string, defaultZone: string | undefined): number {
  const offset = OFFSET.exec(text);
  const zone = offset ? `UTC${offset[1] ?? offset[3] ?? "+0"}:${offset[2] ?? offset[4] ?? "00"}` : defaultZone;
  const words = text
    .slice(0, offset?.index)
    .replace(/^(?:mon|tue|wed|thu|fri|sat|sun)[a-z]*\b|,|\bat\b|(?<=\d)(?:st|nd|rd|th)\b|(?<=\d)(?=[ap]m\b)/gi, " ")
    .replace(/\s+/g, " ")
    .trim();
  for (const format of DATES.flatMap((date) => TIMES.map((time) => date + time))) {
    const time = DateTime.fromFormat(words, format, { zone, locale: "en-US" });
    if (time.isValid) return time.toMillis();
  }
  return Number.NaN;
}
