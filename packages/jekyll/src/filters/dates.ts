import { type Context, defineFilter, type FilterDefinition, LiquidError } from "@decant/core";
import { borrowFilter } from "@decant/core/internal";
import { plainValue } from "@decant/core/values";
import { standardFilters } from "@decant/standard-filters";
import { isNil, textOf } from "../values/fields.js";

const date = borrowFilter(standardFilters(), "date");

export const XML_SCHEMA = "%Y-%m-%dT%H:%M:%S%:z";

/** Unlike the `date` filter, it shows every time in the site's zone, and fails on what is no time. */
export function formatLocally(input: unknown, format: string, context: Context): unknown {
  if (isNil(input) || plainValue(input) === "") return input;
  const seconds = input instanceof Date ? undefined : date(input, "@%s", context);
  if (seconds === undefined) return date(input, format, context);
  if (seconds !== input) return date(Number((seconds as string).slice(1)), format, context);
  throw new LiquidError("invalid-argument", `Invalid date '${textOf(input, context).slice(0, 80)}'`);
}

function spelled(name: string, month: string, result: string): FilterDefinition {
  return defineFilter({
    name,
    description:
      "Writes a date with the month's name. The type `ordinal` gives `7th`, and the style `US` then puts the month first.",
    example: [`{{ '2008-11-07' | ${name}: 'ordinal', 'US' }}`, result],
    input: "any",
    parameters: [
      { name: "type", type: "string", default: "" },
      { name: "style", type: "string", default: "" },
    ],
    returns: "string",
    apply(input, type, style, context) {
      if (type !== "ordinal") return formatLocally(input, `%d ${month} %Y`, context);
      const day = Number(formatLocally(input, "%-d", context));
      const ordinal = `${day}${(day < 11 || day > 13 ? ["st", "nd", "rd"][(day % 10) - 1] : undefined) ?? "th"}`;
      return formatLocally(input, style === "US" ? `${month} ${ordinal}, %Y` : `${ordinal} ${month} %Y`, context);
    },
  });
}

function standardised(name: string, standard: string, format: string, result: string): FilterDefinition {
  return defineFilter({
    name,
    description: `Writes a time as ${standard} has it, in the site's zone.`,
    example: [`{{ '2008-11-07 13:07:54 -0800' | ${name} }}`, result],
    input: "any",
    returns: "string",
    apply: (input, context) => formatLocally(input, format, context),
  });
}

export const dateFilters: readonly FilterDefinition[] = [
  spelled("date_to_string", "%b", "Nov 7th, 2008"),
  spelled("date_to_long_string", "%B", "November 7th, 2008"),
  standardised("date_to_xmlschema", "XML Schema", XML_SCHEMA, "2008-11-07T21:07:54+00:00"),
  standardised("date_to_rfc822", "RFC 822", "%a, %d %b %Y %H:%M:%S %z", "Fri, 07 Nov 2008 21:07:54 +0000"),
];
