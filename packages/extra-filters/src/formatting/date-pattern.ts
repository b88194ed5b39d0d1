// Date patterns of the Unicode Locale Data Markup Language, such as `EEEE, d MMMM y 'at' HH:mm`.
// Luxon has patterns of its own, in which the same letters mean other things.
import { LiquidError } from "@decant/core";
import { DateTime } from "luxon";
import { NAMES as QUARTERS } from "./quarter-names.data.js";
import { locales, namesFor } from "./settings.js";

type Field = (time: DateTime) => string;

const NUMBERS: Readonly<Record<string, (time: DateTime) => number>> = {
  y: ({ year }) => (year > 0 ? year : 1 - year),
  Y: (time) => time.localWeekYear,
  u: (time) => time.year,
  Q: (time) => time.quarter,
  q: (time) => time.quarter,
  M: (time) => time.month,
  L: (time) => time.month,
  w: (time) => time.localWeekNumber,
  d: (time) => time.day,
  D: (time) => time.ordinal,
  F: ({ day }) => Math.ceil(day / 7),
  e: (time) => time.localWeekday,
  c: (time) => time.localWeekday,
  h: ({ hour }) => hour % 12 || 12,
  H: (time) => time.hour,
  K: ({ hour }) => hour % 12,
  k: ({ hour }) => hour || 24,
  m: (time) => time.minute,
  s: (time) => time.second,
  A: (time) => ((time.hour * 60 + time.minute) * 60 + time.second) * 1000 + time.millisecond,
};

export function datePatternFormat(
  pattern: string,
  locale: string,
  zone: string | undefined,
): (instant: number) => string {
  if (pattern.length > 200) throw new LiquidError("invalid-argument", "A date pattern is longer than 200 characters");
  if (pattern.split("'").length % 2 === 0)
    throw new LiquidError("invalid-argument", "A quote in the date pattern is not closed", {
      hint: "Write two single quotes to print one.",
    });
  const fields = Array.from(
    pattern.matchAll(/'((?:''|[^'])*)'|([a-zA-Z])\2*|[^a-zA-Z']+/g),
    ([text, quoted, letter]): Field => {
      if (letter) return field(letter, text.length, locale, zone);
      const literal = quoted === undefined ? text : quoted.replaceAll("''", "'") || "'";
      return () => literal;
    },
  );
  return (instant) => {
    const time = DateTime.fromMillis(instant, { zone, locale });
    return fields.map((each) => each(time)).join("");
  };
}

function field(letter: string, count: number, locale: string, timeZone: string | undefined): Field {
  const width = count < 4 ? "short" : count === 4 ? "long" : "narrow";
  const name = (type: Intl.DateTimeFormatPartTypes, options: Intl.DateTimeFormatOptions): Field => {
    const format = new Intl.DateTimeFormat(locales(locale), {
      timeZone,
      calendar: "gregory",
      numberingSystem: "latn",
      ...options,
    });
    // On its own, a name may come with a word that belongs to it, as a Japanese month does.
    if (Object.keys(options).length === 1 && type === "month") return (time) => format.format(time.toMillis());
    return (time) => format.formatToParts(time.toMillis()).find((part) => part.type === type)?.value ?? "";
  };

  if (count >= 3 && letter === "L") return name("month", { month: width });
  if (count >= 3 && letter === "M") {
    const [beside, alone] = [name("month", { month: width, day: "numeric" }), name("month", { month: width })];
    return (time) => (/^\d+$/.test(beside(time)) ? alone(time) : beside(time));
  }
  if (letter === "E" || (count >= 3 && letter === "e")) return name("weekday", { weekday: width, day: "numeric" });
  if (count >= 3 && letter === "c") return name("weekday", { weekday: width });
  if (count >= 3 && "Qq".includes(letter)) {
    const quarters = namesFor<Record<string, string[]>>(QUARTERS, locale)[letter.repeat(Math.min(count, 5))];
    return (time) => quarters?.[time.quarter - 1] ?? "";
  }
  if (letter === "G") return name("era", { era: width, year: "numeric" });
  if (letter === "a") return name("dayPeriod", { hour: "numeric", hour12: true });
  if (letter === "B") return name("dayPeriod", { dayPeriod: width });
  if (letter === "S") return (time) => String(time.millisecond).padStart(3, "0").padEnd(count, "0").slice(0, count);
  if (letter === "V") return (time) => time.zoneName ?? "";
  if (letter === "z") return name("timeZoneName", { timeZoneName: count < 4 ? "short" : "long" });
  if (letter === "v") return name("timeZoneName", { timeZoneName: count < 4 ? "shortGeneric" : "longGeneric" });
  if (letter === "O" || (letter === "Z" && count === 4))
    return name("timeZoneName", { timeZoneName: count < 4 ? "shortOffset" : "longOffset" });
  if ("ZXx".includes(letter)) return offsetField(letter, count);

  const number = Object.hasOwn(NUMBERS, letter) ? NUMBERS[letter] : undefined;
  if (!number)
    throw new LiquidError("invalid-argument", `'${letter}' means nothing in a date pattern`, {
      hint: "Put literal letters in single quotes.",
    });
  const isShortYear = count === 2 && "yY".includes(letter);
  return (time) => String(isShortYear ? number(time) % 100 : number(time)).padStart(count, "0");
}

function offsetField(letter: string, count: number): Field {
  const hasColon = count === 5 || (count === 3 && letter !== "Z");
  const namesUtc = letter === "X" || (letter === "Z" && count === 5);
  return (time) => {
    if (time.offset === 0 && namesUtc) return "Z";
    const text = time.toFormat(hasColon ? "ZZ" : "ZZZ");
    return count === 1 && letter !== "Z" ? text.replace(/00$/, "") : text;
  };
}
