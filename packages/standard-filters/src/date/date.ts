import { type Context, defineFilter } from "@decant/core";
import { epochMilliseconds, isInteger, isTime, plainValue } from "@decant/core/values";
import { type Moment, momentAt, momentAtMilliseconds } from "./moment.js";
import { parseIsoMoment, parseMoment } from "./parse.js";
import { strftime } from "./strftime.js";
import { type Zone, zoneNamed } from "./zone.js";

export const date = defineFilter({
  name: "date",
  description:
    "Formats a time with Ruby's strftime. It reads `now`, `today`, seconds since 1970 and the spellings that Ruby reads, and leaves any other input as it is. Text with an offset keeps that offset.",
  example: ["{{ '14 March 2016 9:05 -0400' | date: '%a %-d %b %Y, %H:%M %z' }}", "Mon 14 Mar 2016, 09:05 -0400"],
  input: "any",
  parameters: [{ name: "format", type: "string" }],
  returns: "string",
  apply(input, format, context) {
    const moment = format === "" ? undefined : toMoment(plainValue(input), context);
    return moment ? strftime(moment, format, context) : input;
  },
});

function toMoment(value: unknown, context: Context): Moment | undefined {
  const zone = zoneNamed(context.timeZone);
  if (typeof value === "string") {
    return parseIsoMoment(value, zone) ?? fromOtherText(value, zone, context);
  }
  if (isInteger(value)) return momentAt(Number(value), 0, zone);
  if (!isTime(value)) return undefined;
  if (value instanceof Date) return momentAtMilliseconds(value.getTime(), zone);
  // Luxon names a fixed offset like "UTC+2".
  const ownZone = value.zoneName === null || /^UTC[-+]/.test(value.zoneName) ? undefined : zoneNamed(value.zoneName);
  return momentAtMilliseconds(epochMilliseconds(value), ownZone, Math.round(value.offset * 60));
}

function fromOtherText(text: string, zone: Zone, context: Context): Moment | undefined {
  if (/^(?:now|today)$/i.test(text)) return momentAtMilliseconds(context.now().getTime(), zone);
  context.work(20_000);
  return /^\d+$/.test(text) ? momentAt(Number(text), 0, zone) : parseMoment(text, zone, context.now());
}
