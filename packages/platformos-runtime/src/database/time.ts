import { DataError } from "./data-error.js";

const ISO = /^(\d{4}-\d\d-\d\d)(?:[T ](\d\d:\d\d(?::\d\d(?:\.\d+)?)?) ?(Z|UTC|[+-]\d\d(?::?\d\d)?)?)?$/;
/** Such as `5 March 2024 10:00` and `2024/03/05`. Other forms, such as `01/02/2024`, mean different days to different people. */
const SPELLED = /^(?=.*\d{4})(?:.*\b(?:jan|feb|mar|apr|may|jun|jul|aug|sep|oct|nov|dec)|\d{4}\/\d\d?\/\d\d?)/i;
const ZONE = /(?:UTC|GMT|Z|[+-]\d\d:?\d\d)$/;

export function now(): string {
  return new Date().toISOString();
}

/** A time as it is stored: ISO 8601 in UTC. One without a zone is taken to be in UTC. */
export function storedTime(text: string): string {
  const time = new Date(parseTime(text.trim())).toJSON();
  if (time === null) throw new DataError(`${JSON.stringify(text)} is not a time such as 2024-03-05T10:00:00Z`);
  return time;
}

/** The day as it was written, whatever the zone. */
export function storedDate(text: string): string {
  const time = storedTime(text);
  return ISO.exec(text.trim())?.[1] ?? time.slice(0, 10);
}

function parseTime(text: string): number {
  if (text.length > 100) return Number.NaN;
  if (text === "now") return Date.now();
  const [, day, clock = "00:00", zone = "Z"] = ISO.exec(text) ?? [];
  if (day === undefined) return SPELLED.test(text) ? Date.parse(ZONE.test(text) ? text : `${text} UTC`) : Number.NaN;
  // JavaScript would read the 30th of February as a day of March.
  if (!new Date(day).toJSON()?.startsWith(day)) return Number.NaN;
  const offset = /\d/.test(zone) ? `${zone.slice(0, 3)}:${zone.length > 3 ? zone.slice(-2) : "00"}` : "Z";
  return Date.parse(`${day}T${clock}${offset}`);
}
