// LiquidJS reads a time as JavaScript does, and shows it in the zone of its options. Ruby's strftime then spells it.
import { type Context, defineFilter, type FilterDefinition } from "@decant/core";
import { after, memoize, plainValue, toText } from "@decant/core/values";
import { renderOf } from "../render/render.js";
import { toHost } from "../values/host.js";
import { standardFilter } from "./standard.js";

interface Time {
  readonly date: Date;
  /** Minutes east of UTC. */
  readonly offset: number;
  /** The zone that was asked for: a name, or an offset. */
  readonly zone: unknown;
}

const standard = standardFilter("date");
const OWN_OFFSET = /(?:Z|([+-])(\d\d):?(\d\d))$/;

function timeOf(input: unknown, asked: unknown, context: Context): Time | undefined {
  const { timezoneOffset, preserveTimezones } = renderOf(context).engine.liquid.options;
  const value = toHost(plainValue(input), context);
  const date = dateOf(value, context);
  if (!date || Number.isNaN(date.getTime())) return undefined;
  const keepsOwn =
    preserveTimezones && asked === undefined && typeof value === "string" && !/^(?:now|today|\d+)$/.test(value);
  const zone = keepsOwn ? writtenOffset(value) : (asked ?? timezoneOffset);
  const offset = typeof zone === "string" ? offsetIn(zone, date, context) : -Number(zone ?? date.getTimezoneOffset());
  return { date, offset, zone };
}

function dateOf(value: unknown, context: Context): Date | undefined {
  if (value instanceof Date) return value;
  if (value === "now" || value === "today") return context.now();
  if (typeof value === "number" || (typeof value === "string" && /^\d+$/.test(value)))
    return new Date(Number(value) * 1000);
  const isReadable = typeof value === "string" || (value instanceof Object && !Array.isArray(value));
  return isReadable ? new Date(value as string) : undefined;
}

function writtenOffset(text: string): number | undefined {
  const [found, sign, hours = 0, minutes = 0] = OWN_OFFSET.exec(text.slice(-6)) ?? [];
  return found ? (sign === "+" ? -1 : 1) * (Number(hours) * 60 + Number(minutes)) : undefined;
}

const offsetFormat = memoize((timeZone) => new Intl.DateTimeFormat("en-US", { timeZone, timeZoneName: "longOffset" }));

function offsetIn(zone: string, date: Date, context: Context): number {
  context.work(20_000);
  return -(writtenOffset(offsetFormat(zone).format(date)) ?? 0);
}

const system = memoize(() => new Intl.DateTimeFormat().resolvedOptions());

const NAMES: Readonly<Record<string, Intl.DateTimeFormatOptions>> = {
  a: { weekday: "short" },
  A: { weekday: "long" },
  b: { month: "short" },
  h: { month: "short" },
  B: { month: "long" },
};

/** The key is a directive's letter and a locale. */
const nameFormat = memoize(
  (key) => new Intl.DateTimeFormat(key.slice(1), { ...NAMES[key.charAt(0)], timeZone: "UTC" }),
);

/** The directives that Ruby lacks, or spells in another way. */
function ownDirective(letter: string, time: Time, locale: string, context: Context): string | undefined {
  const clock = (): Date => new Date(time.date.getTime() + time.offset * 60_000);
  if (letter === "q") {
    const day = clock().getUTCDate();
    return (day > 10 && day < 14 ? undefined : ["th", "st", "nd", "rd"][day % 10]) ?? "th";
  }
  const tag = locale || system("").locale;
  if (letter in NAMES && /^en(?:-US)?$/.test(tag)) return undefined;
  context.work(100_000);
  if (letter in NAMES) return nameFormat(letter + tag).format(clock());
  if (letter === "Z")
    return typeof time.zone === "string" ? time.zone : time.zone === undefined ? system("").timeZone : undefined;
  const method = letter === "c" ? "toLocaleString" : letter === "x" ? "toLocaleDateString" : "toLocaleTimeString";
  return clock()[method](undefined, { timeZone: "UTC" });
}

function format(time: Time, pattern: string, locale: string, context: Context): unknown {
  const known = pattern.replace(/%([-_0^#:]{0,8})\d{0,9}([%aAbBhqZcxX])/g, (whole, flags: string, letter: string) => {
    const text = letter === "%" ? undefined : ownDirective(letter, time, locale, context);
    if (text === undefined) return letter === "Z" ? `%${flags}z` : whole;
    return flags.includes("^") ? text.toUpperCase() : text;
  });
  // The standard filter takes a time with an offset of its own in the shape of luxon's.
  const zoned = { isLuxonDateTime: true, offset: time.offset, zoneName: null, toMillis: () => time.date.getTime() };
  return known === "" ? "" : standard.apply(zoned, known, context);
}

function show(input: unknown, pattern: string, zone: unknown, context: Context, locale?: string): unknown {
  const time = timeOf(input, zone, context);
  return time ? format(time, pattern, locale ?? renderOf(context).engine.liquid.options.locale, context) : input;
}

function spelled(name: string, month: string): FilterDefinition {
  return defineFilter({
    name,
    description: "The day, month and year. The type may be `ordinal`, and its style `US`.",
    input: "any",
    parameters: [
      { name: "type", type: "string", default: "" },
      { name: "style", type: "string", default: "" },
    ],
    returns: "string",
    apply(input, type, style, context) {
      const ordinal = style === "US" ? `${month} %-d%q, %Y` : `%-d%q ${month} %Y`;
      return show(input, type === "ordinal" ? ordinal : `%d ${month} %Y`, undefined, context);
    },
  });
}

function fixed(name: string, pattern: string): FilterDefinition {
  return defineFilter({
    name,
    description: `The time as \`${pattern}\`.`,
    input: "any",
    returns: "string",
    apply: (input, context) => show(input, pattern, undefined, context, "en-US"),
  });
}

export const dateFilters: readonly FilterDefinition[] = [
  defineFilter({
    name: "date",
    description:
      "Formats a time, by default as the option `dateFormat` says. The zone is a name, or minutes west of UTC.",
    overrides: true,
    input: "any",
    parameters: [
      { name: "format", type: "any", optional: true },
      { name: "zone", type: "any", optional: true },
    ],
    returns: "string",
    apply(input, pattern, zone, context) {
      const written = plainValue(pattern) ?? renderOf(context).engine.liquid.options.dateFormat;
      const asked = typeof zone === "string" || typeof zone === "number" ? zone : undefined;
      return after(toText(written, context), (text) => show(input, text, asked, context));
    },
  }),
  fixed("date_to_xmlschema", "%Y-%m-%dT%H:%M:%S%:z"),
  fixed("date_to_rfc822", "%a, %d %b %Y %H:%M:%S %z"),
  spelled("date_to_string", "%b"),
  spelled("date_to_long_string", "%B"),
];
