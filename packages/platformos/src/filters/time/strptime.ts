import { DateTime, FixedOffsetZone, type Zone } from "luxon";
import { invalid, quoted } from "../operands.js";
import { indexOfName, MONTHS } from "./phrases.js";

const SHORTHANDS: Readonly<Record<string, string>> = {
  F: "%Y-%m-%d",
  D: "%m/%d/%y",
  x: "%m/%d/%y",
  T: "%H:%M:%S",
  X: "%H:%M:%S",
  R: "%H:%M",
  r: "%I:%M:%S %p",
  c: "%a %b %e %H:%M:%S %Y",
  v: "%e-%b-%Y",
};

/** The letters that read a field, its name, and its spelling. */
const FIELDS: readonly (readonly [letters: string, field: string, spelling: RegExp])[] = [
  ["Y", "year", /\d{1,4}/y],
  ["y", "shortYear", /\d\d?/y],
  ["m", "month", /\d\d?/y],
  ["bBh", "monthName", /[a-z]{3,9}/iy],
  ["de", "day", / ?\d\d?/y],
  ["j", "ordinal", /\d{1,3}/y],
  ["aA", "weekday", /[a-z]{3,9}/iy],
  ["HkIl", "hour", / ?\d\d?/y],
  ["M", "minute", /\d\d?/y],
  ["S", "second", /\d\d?/y],
  ["LN", "fraction", /\d{1,9}/y],
  ["pP", "half", /[ap]m/iy],
  ["zZ", "offset", /z|utc|gmt|[+-]\d\d(?::?\d\d)?/iy],
  ["s", "seconds", /-?\d{1,12}/y],
  ["Q", "milliseconds", /-?\d{1,15}/y],
  ["%", "percent", /%/y],
];

/** Ruby's `strptime`. Larger fields that are missing come from `now`, which also gives the zone. */
export function strptime(text: string, format: string, now: DateTime): DateTime | undefined {
  const fields = new Map<string, string>();
  let at = 0;
  const expanded = format.replace(/%(.)/g, (whole, letter: string) => SHORTHANDS[letter] ?? whole);
  for (const [piece, letter] of expanded.matchAll(/%[-_0^:]*(.)|./gs)) {
    if (letter === undefined) {
      if (/\s/.test(piece)) while (/\s/.test(text.charAt(at))) at++;
      else if (text[at++] !== piece) return undefined;
      continue;
    }
    const [, field, spelling] = FIELDS.find(([letters]) => letters.includes(letter)) ?? [];
    if (!field || !spelling) throw invalid(`Unknown directive ${quoted(piece)}`);
    spelling.lastIndex = at;
    const found = spelling.exec(text)?.[0];
    if (found === undefined) return undefined;
    fields.set(field, found.toLowerCase());
    at += found.length;
  }
  return at === text.length ? timeOf(fields, now).setZone(now.zone) : undefined;
}

function timeOf(fields: ReadonlyMap<string, string>, now: DateTime): DateTime {
  const number = (field: string): number | undefined => (fields.has(field) ? Number(fields.get(field)) : undefined);
  const seconds = number("seconds");
  const instant = seconds === undefined ? number("milliseconds") : 1000 * seconds;
  if (instant !== undefined) return DateTime.fromMillis(instant);

  const [shortYear, monthName, half, ordinal] = [
    number("shortYear"),
    fields.get("monthName"),
    fields.get("half"),
    number("ordinal"),
  ];
  const year = shortYear === undefined ? number("year") : shortYear + (shortYear < 69 ? 2000 : 1900);
  const month = monthName === undefined ? number("month") : indexOfName(MONTHS, monthName) + 1;
  const day = number("day") ?? (year === undefined && month === undefined ? now.day : 1);
  const hour = number("hour") ?? 0;
  return DateTime.fromObject(
    {
      year: year ?? now.year,
      ...(ordinal === undefined ? { month: month ?? (year === undefined ? now.month : 1), day } : { ordinal }),
      hour: half ? (hour % 12) + (half === "pm" ? 12 : 0) : hour,
      minute: number("minute") ?? 0,
      second: number("second") ?? 0,
      millisecond: Number((fields.get("fraction") ?? "").slice(0, 3).padEnd(3, "0")),
    },
    { zone: zoneAt(fields.get("offset")) ?? now.zone },
  );
}

function zoneAt(offset: string | undefined): Zone | undefined {
  if (offset === undefined) return undefined;
  const [, sign = "+", hours = 0, minutes = 0] = /([+-])(\d\d):?(\d\d)?/.exec(offset) ?? [];
  return FixedOffsetZone.instance(Number(`${sign}1`) * (60 * Number(hours) + Number(minutes)));
}
