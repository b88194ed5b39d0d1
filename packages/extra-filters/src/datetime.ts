import { defineFilter, LiquidError, type Plugin } from "@decant/core";
import { datePatternFormat } from "./formatting/date-pattern.js";
import { formatters } from "./formatting/formatters.js";
import { instantOf } from "./formatting/instants.js";
import { locales, withSettings } from "./formatting/settings.js";
import { single } from "./single.js";

const formatterFor = formatters(
  (locale: string, timeZone: string | undefined, format: string): ((instant: number) => string) => {
    const style = isStyle(format) ? format : "medium";
    let styled: Intl.DateTimeFormat;
    try {
      styled = new Intl.DateTimeFormat(locales(locale), {
        timeZone,
        dateStyle: style,
        timeStyle: style,
        calendar: "gregory",
        numberingSystem: "latn",
      });
    } catch (cause) {
      throw new LiquidError("invalid-argument", `'${timeZone?.slice(0, 80)}' is not a time zone`, { cause });
    }
    return isStyle(format) ? styled.format : datePatternFormat(format, locale, timeZone);
  },
);

const SETTINGS = ["locale", "timezone", "datetime_format", "input_timezone"];

export const datetime: () => Plugin = single(
  defineFilter({
    name: "datetime",
    description: "A time as the locale writes it. `format` is short, medium, long, full or an LDML pattern.",
    example: ["{{ '2026-03-14 15:30' | datetime: format: 'EEEE d MMM y, HH:mm' }}", "Saturday 14 Mar 2026, 15:30"],
    input: "any",
    parameters: [
      { name: "format", type: "string", optional: true },
      { name: "options", type: "keywords", keys: [{ name: "format", type: "string", optional: true }] },
    ],
    returns: "string",
    keepsNil: true,
    apply: (input, positional, options, context) =>
      withSettings(
        SETTINGS,
        context,
        (locale, zone = context.timeZone, format = "medium", inputZone = context.timeZone) =>
          formatterFor(
            context,
            locale,
            zone,
            positional || options.format || format,
          )(instantOf(input, inputZone, context)),
      ),
  }),
);

export default datetime;

function isStyle(format: string): format is "short" | "medium" | "long" | "full" {
  return format === "short" || format === "medium" || format === "long" || format === "full";
}
