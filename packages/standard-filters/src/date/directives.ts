// What each letter of Ruby's strftime stands for.
import { epochDay, MONTHS, WEEKDAYS, wrap, yearOf } from "./calendar.js";
import type { Moment } from "./moment.js";

/** A number, with its usual width and padding. */
export type NumberDirective = readonly [read: (moment: Moment) => number, width: number, padding: "0" | " "];

export const NUMBERS: ReadonlyMap<string, NumberDirective> = new Map<string, NumberDirective>([
  ["Y", [({ year }) => year, 4, "0"]],
  ["C", [({ year }) => Math.floor(year / 100), 2, "0"]],
  ["y", [({ year }) => wrap(year, 100), 2, "0"]],
  ["G", [(moment) => yearOf(isoThursday(moment)), 4, "0"]],
  ["g", [(moment) => wrap(yearOf(isoThursday(moment)), 100), 2, "0"]],
  ["m", [({ month }) => month, 2, "0"]],
  ["V", [(moment) => Math.floor(daysIntoYear(isoThursday(moment)) / 7) + 1, 2, "0"]],
  ["U", [(moment) => weekStartingOn(0, moment), 2, "0"]],
  ["W", [(moment) => weekStartingOn(1, moment), 2, "0"]],
  ["j", [({ days }) => daysIntoYear(days) + 1, 3, "0"]],
  ["d", [({ day }) => day, 2, "0"]],
  ["e", [({ day }) => day, 2, " "]],
  ["u", [(moment) => weekday(moment) || 7, 1, "0"]],
  ["w", [weekday, 1, "0"]],
  ["H", [({ hour }) => hour, 2, "0"]],
  ["k", [({ hour }) => hour, 2, " "]],
  ["I", [({ hour }) => hour % 12 || 12, 2, "0"]],
  ["l", [({ hour }) => hour % 12 || 12, 2, " "]],
  ["M", [({ minute }) => minute, 2, "0"]],
  ["S", [({ second }) => second, 2, "0"]],
  ["s", [({ seconds }) => seconds, 1, "0"]],
]);

type Word = (moment: Moment) => string;

const monthName: Word = ({ month }) => MONTHS[month - 1] as string;
const weekdayName: Word = (moment) => WEEKDAYS[weekday(moment)] as string;

export const WORDS: ReadonlyMap<string, Word> = new Map<string, Word>([
  ["B", monthName],
  ["b", (moment) => monthName(moment).slice(0, 3)],
  ["h", (moment) => monthName(moment).slice(0, 3)],
  ["A", weekdayName],
  ["a", (moment) => weekdayName(moment).slice(0, 3)],
  ["p", ({ hour }) => (hour < 12 ? "AM" : "PM")],
  ["P", ({ hour }) => (hour < 12 ? "am" : "pm")],
  ["Z", ({ zone, seconds }) => zone?.nameAt(seconds) ?? ""],
  ["n", () => "\n"],
  ["t", () => "\t"],
  ["%", () => "%"],
]);

export const SHORTHANDS: ReadonlyMap<string, string> = new Map([
  ["c", "%a %b %e %H:%M:%S %Y"],
  ["D", "%m/%d/%y"],
  ["x", "%m/%d/%y"],
  ["F", "%Y-%m-%d"],
  ["v", "%e-%^b-%Y"],
  ["T", "%H:%M:%S"],
  ["X", "%H:%M:%S"],
  ["R", "%H:%M"],
  ["r", "%I:%M:%S %p"],
]);

/** Sunday is 0, and 1970 began on a Thursday. */
function weekday({ days }: Moment): number {
  return wrap(days + 4, 7);
}

function daysIntoYear(days: number): number {
  return days - epochDay(yearOf(days), 1, 1);
}

/** The days before the year's first such weekday are week 0. */
function weekStartingOn(firstDay: number, moment: Moment): number {
  return Math.floor((daysIntoYear(moment.days) + 7 - wrap(weekday(moment) - firstDay, 7)) / 7);
}

/** An ISO week belongs to the year of its Thursday. */
function isoThursday(moment: Moment): number {
  return moment.days + 4 - (weekday(moment) || 7);
}
