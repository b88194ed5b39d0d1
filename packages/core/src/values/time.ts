import { memoize } from "./memoize.js";

/** What the engine needs of a luxon DateTime, so that it need not load luxon to accept one. */
export interface ZonedTime {
  readonly isLuxonDateTime: true;
  /** Minutes east of UTC. */
  readonly offset: number;
  readonly zoneName: string | null;
  toMillis(): number;
}

export type Time = Date | ZonedTime;

export function isTime(value: unknown): value is Time {
  if (typeof value !== "object" || value === null) return false;
  const time = value as Partial<ZonedTime>;
  return value instanceof Date || (time.isLuxonDateTime === true && typeof time.toMillis === "function");
}

export function epochMilliseconds(time: Time): number {
  return time instanceof Date ? time.getTime() : time.toMillis();
}

/** Ruby's `Time#to_s`. A Date has no zone of its own, and is shown in the given one. */
export function timeText(time: Time, timeZone: string | undefined): string {
  const instant = epochMilliseconds(time);
  if (Number.isNaN(instant)) return "";
  const offset = Math.trunc(time instanceof Date ? offsetIn(timeZone, time) : time.offset);
  const [date, clock = ""] = new Date(instant + offset * 60_000).toISOString().split("T");
  const isUtc = (time instanceof Date ? timeZone : time.zoneName) === "UTC";
  const digits = String(Math.trunc(Math.abs(offset) / 60) * 100 + (Math.abs(offset) % 60)).padStart(4, "0");
  return `${date} ${clock.slice(0, 8)} ${isUtc ? "UTC" : (offset < 0 ? "-" : "+") + digits}`;
}

const offsetFormat = memoize((timeZone) => new Intl.DateTimeFormat("en-US", { timeZone, timeZoneName: "longOffset" }));

function offsetIn(timeZone: string | undefined, date: Date): number {
  if (timeZone === undefined) return -date.getTimezoneOffset();
  if (timeZone === "UTC") return 0;
  const [, sign, hours = 0, minutes = 0] = /GMT([+-])(\d+):(\d+)/.exec(offsetFormat(timeZone).format(date)) ?? [];
  return (sign === "-" ? -1 : 1) * (Number(hours) * 60 + Number(minutes));
}
