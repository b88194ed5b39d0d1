// Finds the parts of a date in free text, with the outcomes of Ruby's `Date._parse`: the weekday and
// the time of day are taken out first, and the first spelling of a date that fits what is left wins.
import { MONTHS, WEEKDAYS } from "./calendar.js";

export interface DateParts {
  year?: number;
  /** The year was written with at most two digits, and needs a century. */
  isShortYear?: boolean;
  month?: number;
  day?: number;
  dayOfYear?: number;
  hour?: number;
  minute?: number;
  second?: number;
  /** The digits after the second's point. */
  fraction?: string;
  zone?: string;
}

const abbreviations = (names: readonly string[]): string[] => names.map((name) => name.slice(0, 3).toLowerCase());
const MONTH_NAMES = abbreviations(MONTHS);
const MONTH = `(${MONTH_NAMES.join("|")})`;
const ORDINAL = "(?:st|nd|rd|th)";
const ERA = String.raw`(c(?:e|\.e\.)|b(?:ce|\.c\.e\.)|a(?:d|\.d\.)|b(?:c|\.c\.))`;
const MERIDIEM = String.raw`[ap](?:m\b|\.m\.)`;
const CLOCK = String.raw`\s*:\s*\d+(?:\s*:\s*\d+(?:[,.]\d*)?(?:\s*s\b)?)?|\s*h(?:\s*\d+m(?:\s*\d+s)?)?\b`;
const ZONE = String.raw`(?:gmt|utc?)?[-+]\d+(?:[,.:]\d+(?::\d+)?)?|[\p{L}.\s]+(?:standard|daylight)\stime\b|\p{L}+(?:\sdst)?\b`;

const pattern = (source: string): RegExp => new RegExp(source, "u");

const WEEKDAY = pattern(String.raw`\b(?:${abbreviations(WEEKDAYS).join("|")})[^-/\d\s]*`);
const TIME = pattern(String.raw`(?<!\d)(\d+(?:(?:${CLOCK})(?:\s*${MERIDIEM})?|\s*${MERIDIEM}))(?:\s*(${ZONE}))?`);
const TIME_FIELDS = /^(\d+)h?(?:\s*:?\s*(\d+)(?:\s*[:m]?\s*(\d+)(?:[.,](\d+))?)?)?[^ap]*([ap])?/;

type Groups = readonly (string | undefined)[];
type Spelling = readonly [RegExp, (groups: Groups, parts: DateParts) => void];

const JAPANESE_ERAS: Readonly<Record<string, number>> = { m: 1867, t: 1911, s: 1925, h: 1988, r: 2018 };
const ignored = (): void => {};
const inOrder = ([year, month, day]: Groups, parts: DateParts): void => assignFields(year, month, day, parts);

const SPELLINGS: readonly Spelling[] = [
  // 14th March 2016
  [
    pattern(
      String.raw`('?(?<!\d)\d+)[^-\d\s]*\s*${MONTH}[^-\d\s']*(?:\s*(?:\b${ERA}(?!(?<!\.)[a-z]))?\s*('?-?\d+(?:${ORDINAL}\b)?))?`,
    ),
    ([day, month, era, year], parts) => assignFields(year, monthNumber(month), day, parts, era),
  ],
  // March 14, 2016
  [
    pattern(String.raw`\b${MONTH}[^-\d\s']*\s*('?\d+)[^-\d\s']*(?:\s*,?\s*${ERA}?\s*('?-?\d+))?`),
    ([month, day, era, year], parts) => assignFields(year, monthNumber(month), day, parts, era),
  ],
  // 2016-03-14
  [/('?[-+]?(?<!\d)\d+)-(\d+)-('?-?\d+)/, inOrder],
  // H28.03.14
  [
    /\b([mtshr])(\d+)\.(\d+)\.(\d+)/,
    ([era = "", year, month, day], parts) =>
      Object.assign(parts, {
        year: Number(JAPANESE_ERAS[era]) + Number(year),
        month: Number(month),
        day: Number(day),
      }),
  ],
  // 14-Mar-2016 and Mar-14-2016
  [
    pattern(String.raw`('?-?(?<!\d)\d+)-${MONTH}[^-.]*-('?-?\d+)`),
    ([day, month, year], parts) => assignFields(year, monthNumber(month), day, parts),
  ],
  [
    pattern(String.raw`\b${MONTH}[^-.]*-('?-?\d+)(?:-('?-?\d+))?`),
    ([month, day, year], parts) => assignFields(year, monthNumber(month), day, parts),
  ],
  // 2016/03/14, 14/03/2016 and 14.03.2016
  [/('?-?(?<!\d)\d+)\/\s*('?\d+)(?:\D\s*('?-?\d+))?/, inOrder],
  [/('?-?(?<!\d)\d+)\.\s*('?\d+)\.\s*('?-?\d+)/, inOrder],
  // ISO 8601's other forms. A week date is recognised, and then not used.
  [/\b(\d{2}|\d{4})?-?w(\d{2})(?:-?(\d))?\b/, ignored],
  [/-w-(\d)\b/, ignored],
  [/--(\d{2})?-(\d{2})\b/, ([month, day], parts) => assignNumbers(parts, { month, day })],
  [/--(\d{2})(\d{2})?\b/, ([month, day], parts) => assignNumbers(parts, { month, day })],
  [/(?<![,.])\b(\d{2}|\d{4})-(\d{3})\b/, ([year, dayOfYear], parts) => assignNumbers(parts, { year, dayOfYear })],
  [/\B-(\d{3})\b/, ([dayOfYear], parts) => assignNumbers(parts, { dayOfYear })],
  // '16, March and 14th, each on its own
  [/'(\d+)\b/, ([year], parts) => assignNumbers(parts, { year })],
  [pattern(String.raw`\b${MONTH}\S*`), ([month], parts) => assignNumbers(parts, { month: monthNumber(month) })],
  [pattern(String.raw`(?<!\d)(\d+)${ORDINAL}\b`), ([day], parts) => assignNumbers(parts, { day })],
  // 20160314T101500Z
  [
    /('?-?)(?<!\d)(\d{2,14})(?:\s*t?\s*(\d{2,6})?(?:[,.](\d*))?)?(?:\s*(z\b|[-+]\d{1,4}\b|\[[-+]?\d+[^\]]*\]))?/,
    assignDigits,
  ],
];

/** The text must be in lower case. */
export function dateParts(text: string): DateParts {
  const parts: DateParts = {};
  let rest = text.replace(/[^-+',./:@\p{L}\p{Nd}[\]]+/gu, " ").replace(WEEKDAY, " ");
  const take = (spelling: RegExp): Groups | undefined => {
    const match = spelling.exec(rest);
    if (match) rest = `${rest.slice(0, match.index)} ${rest.slice(match.index + match[0].length)}`;
    return match?.slice(1);
  };

  const time = take(TIME);
  if (time) assignTime(time, parts);
  for (const [spelling, assign] of SPELLINGS) {
    const groups = take(spelling);
    if (!groups) continue;
    assign(groups, parts);
    break;
  }
  const isBeforeChrist = take(/\b(?:bce?\b|b\.c\.)/) !== undefined;
  assignLeftover(rest, parts);

  if (parts.year !== undefined && isBeforeChrist) parts.year = 1 - parts.year;
  else if (parts.year !== undefined && parts.isShortYear !== false && parts.year >= 0 && parts.year <= 99)
    parts.year += parts.year >= 69 ? 1900 : 2000;
  return parts;
}

function monthNumber(name: string | undefined): string {
  return String(MONTH_NAMES.indexOf(name ?? "") + 1);
}

function assignNumbers(parts: DateParts, fields: { [Field in keyof DateParts]?: string | undefined }): void {
  for (const [field, digits] of Object.entries(fields)) if (digits) Object.assign(parts, { [field]: Number(digits) });
}

function assignTime([clock = "", zone]: Groups, parts: DateParts): void {
  const [, hour, minute, second, fraction, meridiem] = TIME_FIELDS.exec(clock) ?? [];
  assignNumbers(parts, { hour, minute, second });
  if (meridiem) parts.hour = (Number(hour) % 12) + (meridiem === "p" ? 12 : 0);
  Object.assign(parts, { fraction, zone });
}

/** The fields are in the order that the spelling suggests. One that can only be a year changes that. */
function assignFields(
  first: string | undefined,
  second: string | undefined,
  third: string | undefined,
  parts: DateParts,
  era?: string,
): void {
  const looksLikeYear = (field: string | undefined): boolean =>
    field !== undefined && (field.startsWith("'") || /\d{3}/.test(field));
  let [year, month, day] = [first, second, third];
  if (year && month && !day) [year, month, day] = [undefined, year, month];
  if (!year && day && (day.length > 2 || day.startsWith("'"))) [year, day] = [day, undefined];
  if (year && /\d\D/.test(year)) [year, day] = [day, year];
  if (looksLikeYear(month)) [year, month, day] = [month, day, year];
  if (day && (day.length > 2 || day.startsWith("'")) && !/^\d\d?\D+$/.test(day)) [year, day] = [day, year];

  assignNumbers(parts, {
    year: year?.match(/[-+]?\d+/)?.[0],
    month: month?.match(/\d+/)?.[0],
    day: day?.match(/\d+/)?.[0],
  });
  if (year && /[-+]|\d{3}/.test(year)) parts.isShortYear = false;
  if (era?.startsWith("b") && parts.year !== undefined)
    Object.assign(parts, { year: 1 - parts.year, isShortYear: false });
}

/** The fields of a run of digits, by its length: two digits a letter, with `Y` for four and `j` for three. */
const DIGIT_LAYOUTS: Readonly<Record<number, string>> = {
  2: "d",
  3: "j",
  4: "md",
  5: "yj",
  6: "ymd",
  7: "Yj",
  8: "Ymd",
  10: "ymdHM",
  12: "ymdHMS",
  14: "YmdHMS",
};
const DIGIT_FIELDS = {
  Y: "year",
  y: "year",
  m: "month",
  d: "day",
  j: "dayOfYear",
  H: "hour",
  M: "minute",
  S: "second",
} as const;

function assignDigits([sign = "", digits = "", clock, fraction, zone]: Groups, parts: DateParts): void {
  const read = (text: string, layout: string): void => {
    let at = 0;
    for (const letter of layout) {
      const width = letter === "Y" ? 4 : letter === "j" ? 3 : 2;
      const field = DIGIT_FIELDS[letter as keyof typeof DIGIT_FIELDS];
      assignNumbers(parts, {
        [field]: (field === "year" && sign.includes("-") ? "-" : "") + text.slice(at, at + width),
      });
      if (letter === "Y") parts.isShortYear = false;
      at += width;
    }
  };
  /** Before a fraction, digits are counted back from the seconds. */
  const readBack = (text: string): void => {
    const pairs = Math.ceil(text.length / 2);
    if (text.length in DIGIT_LAYOUTS)
      read(text.padStart(pairs * 2, "0"), pairs === 7 ? "YmdHMS" : "ymdHMS".slice(-pairs));
  };

  if (clock === undefined && fraction !== undefined) readBack(digits);
  else read(digits, sign === "'" && digits.length === 4 ? "ym" : (DIGIT_LAYOUTS[digits.length] ?? ""));
  if (clock && clock.length % 2 === 0)
    read(clock, fraction === undefined ? "HMS".slice(0, clock.length / 2) : "HMS".slice(-clock.length / 2));
  if (fraction !== undefined) parts.fraction = fraction;
  if (zone) parts.zone = zone.startsWith("[") ? zone.slice(1, -1).replace(/^.*:/, "") : zone;
}

/** A lone number that is left over is the day beside a time, and the hour beside a day. */
function assignLeftover(rest: string, parts: DateParts): void {
  if (!/^\s*\d{1,2}\s*$/.test(rest)) return;
  const number = Number(rest);
  if (parts.hour !== undefined && parts.day === undefined && number >= 1 && number <= 31) parts.day = number;
  else if (parts.day !== undefined && parts.hour === undefined && number <= 24) parts.hour = number;
}
