// The English that platformOS reads with Ruby's Chronic. A phrase names a span of time, and stands for its middle.
import type { DateTime, DurationLikeObject } from "luxon";

type Unit = "second" | "minute" | "hour" | "day" | "week" | "month" | "year";

const WEEKDAYS = ["monday", "tuesday", "wednesday", "thursday", "friday", "saturday", "sunday"];
export const MONTHS = "january february march april may june july august september october november december".split(
  " ",
);

const NUMBERS = "zero one two three four five six seven eight nine ten eleven twelve".split(" ");
const DAYS_AWAY = new Map(Object.entries({ yesterday: -1, today: 0, tomorrow: 1 }));
const NAMED_HOURS = new Map(
  Object.entries({ noon: 12, midday: 12, midnight: 24, morning: 9, afternoon: 15, evening: 18.5, night: 22 }),
);

const AMOUNT = `(\\d{1,9}(?:\\.\\d+)?|an?|${NUMBERS.join("|")}) ?(sec(?:ond)?|min(?:ute)?|hour|hr|day|week|fortnight|month|year|yr)s?`;
const AHEAD = new RegExp(`^in ${AMOUNT}$`);
const AWAY = new RegExp(`^${AMOUNT} (?:(ago|hence)|(before|after|from) (.+))$`);
const CLOCK = /(?:^| )(?:at )?(?:(\d\d?)(?::(\d\d)(?::(\d\d))?)? ?([ap])\.?m\.?|(\d\d?):(\d\d)(?::(\d\d))?|([a-z]+))$/;

const BARE_HOUR = /(?<=(?:\bat|day|tomorrow) )\d\d?$/;

/** `readDay` gives the start of a day that is written with digits. The phrase is in small letters. */
export function readPhrase(
  phrase: string,
  now: DateTime,
  readDay: (text: string) => DateTime | undefined,
): DateTime | undefined {
  if (phrase === "now" || phrase === "today") return now;
  const ahead = AHEAD.exec(phrase);
  if (ahead) return now.plus(duration(ahead));
  const away = AWAY.exec(phrase);
  if (away) {
    const base = away[5] === undefined ? now : readPhrase(away[5], now, readDay);
    return away[3] === "ago" || away[4] === "before" ? base?.minus(duration(away)) : base?.plus(duration(away));
  }
  const [dayText, seconds] = splitClock(phrase.replace(/^tonight$/, "night").replace(BARE_HOUR, "$&:00"));
  const span = seconds === undefined ? namedSpan(dayText, now) : undefined;
  if (span) return span;
  const day = /^(?:this)?$/.test(dayText) && seconds !== undefined ? now : (namedDay(dayText, now) ?? readDay(dayText));
  const clock = seconds ?? 12 * 3600;
  return day
    ?.startOf("day")
    .set({ hour: Math.floor(clock / 3600), minute: Math.floor(clock / 60) % 60, second: clock % 60 });
}

function duration([, count = "", word = ""]: RegExpExecArray): DurationLikeObject {
  const amount = /^an?$/.test(count) ? 1 : NUMBERS.includes(count) ? NUMBERS.indexOf(count) : Number(count);
  if (word === "fortnight") return { weeks: 2 * amount };
  const unit = { sec: "second", min: "minute", hr: "hour", yr: "year" }[word] ?? word;
  return { [unit]: amount };
}

/** Takes a time of day off the end, and gives it in seconds. */
function splitClock(phrase: string): [rest: string, seconds: number | undefined] {
  const match = CLOCK.exec(phrase);
  if (!match) return [phrase, undefined];
  const [, hours = match[5], minutes = match[6] ?? 0, seconds = match[7] ?? 0, half, , , , name] = match;
  let hour = name === undefined ? Number(hours) : NAMED_HOURS.get(name);
  if (hour === undefined || hour > (half ? 12 : 24) || Number(minutes) > 59 || Number(seconds) > 59)
    return [phrase, undefined];
  if (half) hour = (hour % 12) + (half === "p" ? 12 : 0);
  // Chronic takes a bare hour to lie between six in the morning and six in the evening.
  else if (/^[1-5]$/.test(hours ?? "")) hour += 12;
  return [phrase.slice(0, match.index), hour * 3600 + Number(minutes) * 60 + Number(seconds)];
}

/** The place of a name, or of its first three letters or more. */
export function indexOfName(names: readonly string[], word: string): number {
  return word.length < 3 ? -1 : names.findIndex((name) => name.startsWith(word));
}

function namedDay(text: string, now: DateTime): DateTime | undefined {
  const days = DAYS_AWAY.get(text);
  if (days !== undefined) return now.plus({ days });
  const [, direction, word = ""] = /^(?:(last|next|this) )?([a-z]+)$/.exec(text) ?? [];
  const weekday = indexOfName(WEEKDAYS, word) + 1;
  if (weekday === 0) return undefined;
  const ahead = (weekday - now.weekday + 7) % 7;
  return now.plus({ days: direction === "last" ? ahead - 7 : ahead || 7 });
}

function namedSpan(text: string, now: DateTime): DateTime | undefined {
  const relative = /^(last|next|this) (second|minute|hour|day|week|month|year)$/.exec(text);
  if (relative) {
    const unit = relative[2] as Unit;
    // Weeks start on Sunday.
    const start = unit === "week" ? now.startOf("day").minus({ days: now.weekday % 7 }) : now.startOf(unit);
    if (relative[1] === "this") {
      // What is left of it counts from the next whole hour or day.
      const step = unit === "month" || unit === "year" ? "day" : unit === "week" || unit === "day" ? "hour" : "second";
      return middle(now.startOf(step).plus({ [step]: 1 }), start.plus({ [unit]: 1 }));
    }
    return middleOf(start.plus({ [unit]: relative[1] === "next" ? 1 : -1 }), unit);
  }
  const numbered = /^(\d{4})[-/](\d\d?)$/.exec(text) ?? /^(\d\d?)[-/](\d{4})$/.exec(text);
  const [, word = "", givenYear] = /^([a-z]+),?(?: (\d{4}))?$/.exec(text) ?? [];
  const [month = 0, year] = numbered
    ? numbered
        .slice(1)
        .map(Number)
        .sort((left, right) => left - right)
    : [indexOfName(MONTHS, word) + 1, givenYear === undefined ? undefined : Number(givenYear)];
  if (month < 1 || month > 12) return undefined;
  return middleOf(now.startOf("month").set({ year: year ?? now.year + Number(month < now.month), month }), "month");
}

function middleOf(start: DateTime, unit: Unit): DateTime {
  return middle(start, start.plus({ [unit]: 1 }));
}

function middle(start: DateTime, end: DateTime): DateTime {
  return start.plus({ seconds: Math.floor((end.toSeconds() - start.toSeconds()) / 2) });
}
