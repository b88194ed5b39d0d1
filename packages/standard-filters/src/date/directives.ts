// What each letter of Ruby's strftime stands for.
import { MONTHS, type Moment, utcSeconds, WEEKDAYS } from "./moment.js";

type Read<Value> = (clock: Date, moment: Moment) => Value;

/** A number, with its usual width and padding. */
export type NumberDirective = readonly [read: Read<number>, width: number, padding: "0" | " "];

export const NUMBERS: ReadonlyMap<string, NumberDirective> = new Map<string, NumberDirective>([
  ["Y", [(clock) => clock.getUTCFullYear(), 4, "0"]],
  ["C", [(clock) => Math.floor(clock.getUTCFullYear() / 100), 2, "0"]],
  ["y", [(clock) => wrap(clock.getUTCFullYear(), 100), 2, "0"]],
  ["G", [(clock) => isoThursday(clock).getUTCFullYear(), 4, "0"]],
  ["g", [(clock) => wrap(isoThursday(clock).getUTCFullYear(), 100), 2, "0"]],
  ["m", [(clock) => clock.getUTCMonth() + 1, 2, "0"]],
  ["V", [(clock) => Math.floor(daysIntoYear(isoThursday(clock)) / 7) + 1, 2, "0"]],
  ["U", [(clock) => weekStartingOn(0, clock), 2, "0"]],
  ["W", [(clock) => weekStartingOn(1, clock), 2, "0"]],
  ["j", [(clock) => daysIntoYear(clock) + 1, 3, "0"]],
  ["d", [(clock) => clock.getUTCDate(), 2, "0"]],
  ["e", [(clock) => clock.getUTCDate(), 2, " "]],
  ["u", [(clock) => clock.getUTCDay() || 7, 1, "0"]],
  ["w", [(clock) => clock.getUTCDay(), 1, "0"]],
  ["H", [(clock) => clock.getUTCHours(), 2, "0"]],
  ["k", [(clock) => clock.getUTCHours(), 2, " "]],
  ["I", [(clock) => clock.getUTCHours() % 12 || 12, 2, "0"]],
  ["l", [(clock) => clock.getUTCHours() % 12 || 12, 2, " "]],
  ["M", [(clock) => clock.getUTCMinutes(), 2, "0"]],
  ["S", [(clock) => clock.getUTCSeconds(), 2, "0"]],
  ["s", [(_clock, moment) => moment.seconds, 1, "0"]],
]);

const month: Read<string> = (clock) => MONTHS[clock.getUTCMonth()] as string;
const weekday: Read<string> = (clock) => WEEKDAYS[clock.getUTCDay()] as string;
const shortMonth: Read<string> = (clock, moment) => month(clock, moment).slice(0, 3);

export const WORDS: ReadonlyMap<string, Read<string>> = new Map<string, Read<string>>([
  ["B", month],
  ["b", shortMonth],
  ["h", shortMonth],
  ["A", weekday],
  ["a", (clock, moment) => weekday(clock, moment).slice(0, 3)],
  ["p", (clock) => (clock.getUTCHours() < 12 ? "AM" : "PM")],
  ["P", (clock) => (clock.getUTCHours() < 12 ? "am" : "pm")],
  ["Z", (_clock, moment) => moment.zone?.nameAt(moment.seconds) ?? ""],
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

function wrap(value: number, size: number): number {
  return ((value % size) + size) % size;
}

function daysIntoYear(clock: Date): number {
  return Math.floor((clock.getTime() / 1000 - utcSeconds(clock.getUTCFullYear(), 1, 1)) / 86_400);
}

/** The days before the year's first such weekday are week 0. */
function weekStartingOn(firstDay: number, clock: Date): number {
  return Math.floor((daysIntoYear(clock) + 7 - wrap(clock.getUTCDay() - firstDay, 7)) / 7);
}

/** An ISO week belongs to the year of its Thursday. */
function isoThursday(clock: Date): Date {
  return new Date(clock.getTime() + (4 - (clock.getUTCDay() || 7)) * 86_400_000);
}
