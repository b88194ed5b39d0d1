import { type Context, defineFilter, type FilterDefinition } from "@decant/core";
import { after, float, integer, isBlank, plainValue, truncateToInteger } from "@decant/core/values";
import type { DateTime } from "luxon";
import { languageOf, translated, translatedText } from "../host/language.js";
import { Decimal } from "../numbers/decimal.js";
import { invalid, quoted } from "../operands.js";
import { CalendarDate } from "./calendar-date.js";
import { readTime, strftime, timeOf } from "./read-time.js";

const ZONE = { name: "zone", type: "any", optional: true, description: "A name, or an offset in hours" } as const;
const NOW = { name: "now", type: "any", optional: true, description: "The time from which a phrase counts" } as const;

function dateOf(time: DateTime): CalendarDate {
  return new CalendarDate(time.toISODate() as string);
}

function isEmptyText(value: unknown, context: Context): boolean {
  return typeof plainValue(value) === "string" && (isBlank(value, context) as boolean);
}

const toTime = defineFilter({
  name: "to_time",
  description:
    "Reads a time: seconds since 1970, a date, or a phrase such as `3 days ago`. A day without a clock time means noon. `format` is one of Ruby's `strptime`.",
  example: ["{{ 'in 2 days' | to_time: 'UTC', nil, '2024-02-28 09:30' }}", "2024-03-01 09:30:00 UTC"],
  input: "any",
  parameters: [ZONE, { name: "format", type: "string", default: "" }, NOW],
  returns: "any",
  keepsNil: true,
  apply: (input, zone, format, now, context) =>
    isEmptyText(input, context) ? null : timeOf(input, context, { zone, format, now }),
});

const toDate = defineFilter({
  name: "to_date",
  description: "The day of a time, or of anything that `to_time` reads.",
  example: ["{{ '5 March 2024 10:00' | to_date }}", "2024-03-05"],
  input: "any",
  returns: "any",
  keepsNil: true,
  apply: (input, context) => (isEmptyText(input, context) ? null : dateOf(timeOf(input, context))),
});

const strftimeFilter = defineFilter({
  name: "strftime",
  description: "Formats anything that `to_time` reads, in a zone.",
  example: ["{{ '2024-03-05T22:00:00Z' | strftime: '%a %H:%M', 'Tokyo' }}", "Wed 07:00"],
  input: "any",
  parameters: [{ name: "format", type: "string" }, ZONE, NOW],
  returns: "string",
  keepsNil: true,
  apply: (input, format, zone, now, context) =>
    isEmptyText(input, context) ? null : strftime(timeOf(input, context, { zone, now }), format, context),
});

const BUILT_IN_FORMATS = new Map([
  ["long", "%a, %b %-d, %Y at %H:%M"],
  ["short", "%H:%M"],
  ["default", "%a, %d %b %Y %H:%M:%S %z"],
]);

const localize = defineFilter({
  name: "l",
  aliases: ["localize"],
  description:
    "Formats a time by the translation `time.formats.NAME`, with the language's names for days and months. `long`, `short` and `default` are built in.",
  example: ["{{ '2024-03-05 10:00' | l }}", "Tue, Mar 5, 2024 at 10:00"],
  input: "any",
  parameters: [{ name: "format", type: "string", default: "long" }, ZONE],
  returns: "string",
  keepsNil: true,
  apply(input, given, zone, context) {
    if (isEmptyText(input, context)) return null;
    const time = timeOf(input, context, { zone });
    const name = given || "long";
    return after(languageOf(context), (language) => {
      const key = `time.formats.${name}`;
      const format = name.includes("%") ? name : (translatedText(language, key, context) ?? BUILT_IN_FORMATS.get(name));
      if (format === undefined) throw invalid(`There is no translation ${quoted(`${language}.${key}`)}`);
      return strftime(time, withNames(format, time, language, context), context);
    });
  },
});

/** Puts in the names that the language has, and leaves the others to `strftime`. */
function withNames(format: string, time: DateTime, language: string, context: Context): string {
  return format.replace(/%(?:%|(\^?)([aAbBpP]))/g, (directive, caret?: string, letter?: string) => {
    if (!letter) return directive;
    context.work(2000);
    let name: unknown;
    if (/p/i.test(letter)) name = translated(language, time.hour < 12 ? "time.am" : "time.pm", context);
    else {
      const isDay = /a/i.test(letter);
      const names = translated(
        language,
        `date.${letter < "a" ? "" : "abbr_"}${isDay ? "day" : "month"}_names`,
        context,
      );
      name = Array.isArray(names) ? names[isDay ? time.weekday % 7 : time.month] : undefined;
    }
    if (typeof name !== "string") return directive;
    return (caret || letter === "p" ? name.toUpperCase() : name).replaceAll("%", "%%");
  });
}

const UNITS = new Map(
  Object.entries({ y: "years", mo: "months", w: "weeks", d: "days", h: "hours", m: "minutes", s: "seconds" }).flatMap(
    ([short, unit]) => [short, unit, unit.slice(0, -1)].map((name) => [name, unit] as const),
  ),
);

const SHIFT = [
  { name: "count", type: "number", default: 1 },
  {
    name: "unit",
    type: "string",
    default: "d",
    description: "`y`, `mo`, `w`, `d`, `h`, `m` or `s`, or the whole word",
  },
] as const;

function shifted(input: unknown, count: unknown, name: string, context: Context): DateTime {
  const unit = UNITS.get(name || "d");
  if (!unit) throw invalid(`Unknown unit of time ${quoted(name)}`);
  const amount = Number(truncateToInteger(count, context));
  const time = Math.abs(amount) < 1e15 ? timeOf(input, context).plus({ [unit]: amount }) : undefined;
  if (!time?.isValid) throw invalid("The time is out of range");
  return time;
}

const addToTime = defineFilter({
  name: "add_to_time",
  description: "A time that is so many units later, or earlier for a negative count.",
  example: ["{{ '2024-01-31 10:00' | add_to_time: 1, 'mo' | strftime: '%F %R' }}", "2024-02-29 10:00"],
  input: "any",
  parameters: SHIFT,
  returns: "any",
  apply: shifted,
});

const dateAdd = defineFilter({
  name: "date_add",
  aliases: ["add_to_date"],
  description: "Like `add_to_time`, but gives the day alone.",
  example: ["{{ '2024-12-25' | date_add: 1, 'w' }}", "2025-01-01"],
  input: "any",
  parameters: SHIFT,
  returns: "any",
  apply: (input, count, unit, context) => dateOf(shifted(input, count, unit, context)),
});

const MILLISECONDS = new Map(Object.entries({ days: 86_400_000, hours: 3_600_000, minutes: 60_000, seconds: 1000 }));

const timeDiff = defineFilter({
  name: "time_diff",
  description: "How much later the other time is, in `d`, `h`, `m`, `s` or `ms`, rounded to so many places.",
  example: ["{{ '2024-03-05 10:00' | time_diff: '2024-03-05 11:30', 'h' }}", "1.5"],
  input: "any",
  parameters: [
    { name: "finish", type: "any" },
    { name: "unit", type: "string", default: "ms" },
    { name: "precision", type: "integer", default: 3 },
  ],
  returns: "number",
  apply(start, finish, unit, precision, context) {
    const now = context.now();
    const passed = timeOf(finish, context, { now }).toMillis() - timeOf(start, context, { now }).toMillis();
    const rounded = Decimal.of(passed / (MILLISECONDS.get(UNITS.get(unit) ?? "") ?? 1), context).rounded(precision);
    return precision > 0 ? float(rounded.toNumber()) : integer(rounded.rounded(0).units);
  },
});

const isDateBefore = defineFilter({
  name: "is_date_before",
  aliases: ["date_before"],
  description: "Whether the time is earlier than the other.",
  example: ["{{ 'yesterday' | is_date_before: 'tomorrow' }}", "true"],
  input: "any",
  parameters: [{ name: "other", type: "any" }],
  returns: "boolean",
  apply(first, second, context) {
    const now = context.now();
    return timeOf(first, context, { now }) < timeOf(second, context, { now });
  },
});

const isDateInPast = defineFilter({
  name: "is_date_in_past",
  description: "Whether the time has passed. A day from `to_date` has passed once it is over.",
  example: ["{{ '1999-12-31' | is_date_in_past }}", "true"],
  input: "any",
  returns: "boolean",
  apply(input, context) {
    const now = context.now();
    const time = timeOf(input, context, { now });
    return (input instanceof CalendarDate ? time.endOf("day") : time).toMillis() < now.getTime();
  },
});

const isParsableDate = defineFilter({
  name: "is_parsable_date",
  description: "Whether `to_time` can read the value.",
  example: ["{{ 'next friday' | is_parsable_date }} {{ 'soon' | is_parsable_date }}", "true false"],
  input: "any",
  returns: "boolean",
  apply: (input, context) => readTime(input, context) !== undefined,
});

export const TIMES: readonly FilterDefinition[] = [
  ...[toTime, toDate, strftimeFilter, localize, addToTime, dateAdd],
  ...[timeDiff, isDateBefore, isDateInPast, isParsableDate],
];
