import type { Context } from "@decant/core";
import { formatters } from "./formatters.js";
import { patternFormat } from "./number-pattern.js";
import { type Amount, standardFormat } from "./numbers.js";

/** The named arguments of the filters that write a number. */
export const NUMBER_OPTIONS = {
  name: "options",
  type: "keywords",
  keys: [
    { name: "group_separator", type: "boolean", default: true },
    { name: "format", type: "string", optional: true },
  ],
} as const;

export const decimalFormatter: (
  context: Context,
  locale: string,
  pattern: string | undefined,
  isGrouped: boolean,
) => (amount: Amount) => string = formatters((locale: string, pattern: string | undefined, isGrouped: boolean) =>
  pattern === undefined ? standardFormat(locale, isGrouped) : patternFormat(pattern, locale, { isGrouped }),
);
