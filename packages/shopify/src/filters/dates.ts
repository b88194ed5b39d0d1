import { type Context, defineFilter, type FilterDefinition, LiquidError, type MaybePromise } from "@decant/core";
import { borrowFilter } from "@decant/core/internal";
import { after, escapeHtml, memoize, toText } from "@decant/core/values";
import { standardFilters } from "@decant/standard-filters";
import { intlLocale, lookUp, storefrontMessages } from "../render/locales.js";
import { siteOf } from "../render/site.js";
import { element } from "../values/html.js";

const strftime = borrowFilter<[time: unknown, format: string]>(standardFilters(), "date");

const DAY = { year: "numeric", day: "numeric" } as const;
const CLOCK = { hour: "numeric", minute: "2-digit" } as const;

/** Each has a pattern for English. Other languages take the nearest format of `Intl`. */
const NAMED_FORMATS = new Map<string, readonly [english: string, others: Intl.DateTimeFormatOptions]>([
  ["abbreviated_date", ["%b %-d, %Y", { ...DAY, month: "short" }]],
  ["basic", ["%m/%d/%Y", { year: "numeric", month: "2-digit", day: "2-digit" }]],
  ["date", ["%B %-d, %Y", { ...DAY, month: "long" }]],
  ["date_at_time", ["%B %-d, %Y at %-I:%M %P", { ...DAY, ...CLOCK, month: "long" }]],
  ["default", ["%a, %b %-d, %Y, %-I:%M %P %z", { ...DAY, ...CLOCK, month: "short", weekday: "short" }]],
  ["on_date", ["on %b %-d, %Y", { ...DAY, month: "short" }]],
  ["short", ["%d %b %H:%M", { ...CLOCK, day: "2-digit", month: "short" }]],
  ["long", ["%B %d, %Y %H:%M", { ...DAY, ...CLOCK, month: "long" }]],
]);

const NAMES: Readonly<Record<string, Intl.DateTimeFormatOptions>> = {
  B: { month: "long" },
  b: { month: "short" },
  A: { weekday: "long" },
  a: { weekday: "short" },
};

/** The key is a locale, a space, and a letter of `NAMES` or the name of a format. */
const intlFormat = memoize((key) => {
  const [locale = "", name = ""] = key.split(" ");
  const options = { ...(NAMED_FORMATS.get(name)?.[1] ?? NAMES[name]), timeZone: "UTC" };
  return new Intl.DateTimeFormat(intlLocale(locale), options);
});

/** What the clock shows at that time, as if in UTC. There is none for a value that is no time. */
function wallClock(time: unknown, context: Context): Date | undefined {
  const text = strftime(time, "!%Y-%m-%dT%H:%M:%SZ", context);
  const date = new Date(typeof text === "string" && text !== time ? text.slice(1) : Number.NaN);
  return Number.isNaN(date.getTime()) ? undefined : date;
}

/** Formats by a pattern, with the names of months and days in the render's language. */
export function formatDate(time: unknown, pattern: string, context: Context): unknown {
  return after(siteOf(context), ({ locale }) => {
    const clock = isEnglish(locale) ? undefined : wallClock(time, context);
    const name = (directive: string, letter: string): string =>
      letter === "%" ? directive : intlFormat(`${locale} ${letter}`).format(clock);
    if (clock) context.work(500 * pattern.length);
    return strftime(time, clock ? pattern.replace(/%([%BbAa])/g, name) : pattern, context);
  });
}

export function formatNamedDate(time: unknown, name: string, context: Context): unknown {
  return after(storefrontMessages(context), (files) =>
    after(siteOf(context), ({ locale }) => {
      const own = lookUp(files, `date_formats.${name}`);
      if (own !== undefined) return formatDate(time, own, context);
      const [english] = NAMED_FORMATS.get(name) ?? [];
      if (english === undefined) {
        throw new LiquidError(
          "invalid-argument",
          `The format option '${name.slice(0, 80)}' is not a supported format`,
          {
            hint: `Define it under date_formats in the locale file, or use one of: ${[...NAMED_FORMATS.keys()].join(", ")}.`,
          },
        );
      }
      const clock = isEnglish(locale) ? undefined : wallClock(time, context);
      return clock ? intlFormat(`${locale} ${name}`).format(clock) : strftime(time, english, context);
    }),
  );
}

function isEnglish(locale: string): boolean {
  return /^en\b/.test(locale);
}

/** The time in UTC, as `2024-05-01T09:30:00Z`. */
export function isoTime(time: unknown, context: Context): string | undefined {
  const seconds = strftime(time, "!%s", context);
  const date = new Date(typeof seconds === "string" && seconds !== time ? 1000 * Number(seconds.slice(1)) : Number.NaN);
  return date.toJSON()?.replace(".000", "");
}

const PATTERN = { name: "pattern", type: "string", optional: true } as const;
const FORMAT = { name: "format", type: "string", optional: true } as const;

export const dateFilters: readonly FilterDefinition[] = [
  defineFilter({
    name: "date",
    overrides: true,
    description: `Formats a time with Ruby's strftime, in the render's language. \`format\` names a pattern under \`date_formats\` in the locale file, or one of ${[...NAMED_FORMATS.keys()].map((name) => `\`${name}\``).join(", ")}.`,
    example: ["{{ '2024-05-01' | date: format: 'abbreviated_date' }}", "May 1, 2024"],
    input: "any",
    parameters: [PATTERN, { name: "options", type: "keywords", keys: [FORMAT] }],
    returns: "string",
    apply: (time, pattern = "", { format }, context) =>
      format === undefined ? formatDate(time, pattern, context) : formatNamedDate(time, format, context),
  }),
  defineFilter({
    name: "time_tag",
    description: "A `time` element, formatted as by `date`. `datetime` is a pattern for its attribute.",
    example: [
      "{{ '2024-05-01 09:30 UTC' | time_tag: '%-d %B' }}",
      '<time datetime="2024-05-01T09:30:00Z">1 May</time>',
    ],
    input: "any",
    parameters: [PATTERN, { name: "options", type: "keywords", keys: [FORMAT, { ...FORMAT, name: "datetime" }] }],
    returns: "string",
    keepsNil: true,
    safety: "escapes",
    apply(time, pattern = "%a, %d %b %Y %H:%M:%S %z", { format, datetime }, context): MaybePromise<string> {
      const shown = format === undefined ? formatDate(time, pattern, context) : formatNamedDate(time, format, context);
      const iso = isoTime(time, context);
      return after(
        after(shown, (value) => toText(value, context)),
        (text) => {
          const attribute = iso && datetime ? String(strftime(time, datetime, context)) : iso;
          return iso
            ? element("time", { datetime: attribute }, escapeHtml(text, context), context)
            : escapeHtml(text, context);
        },
      );
    },
  }),
];
