import { defineFilter, definePlugin, type Plugin } from "@decant/core";
import { decimalFormatter, NUMBER_OPTIONS } from "./formatting/decimals.js";
import { amountOf } from "./formatting/numbers.js";
import { type FormattingOptions, withSettings } from "./formatting/settings.js";

const SETTINGS = ["locale", "input_locale", "decimal_format"];

/** The `decimal` filter. */
export function decimal({ inputLocale = "en-US" }: FormattingOptions = {}): Plugin {
  const filter = defineFilter({
    name: "decimal",
    description: "A number as the locale writes it, with up to three decimals, or by the LDML pattern `format`.",
    example: ["{{ '10000.2335' | decimal }} {{ 0.256 | decimal: format: '0.0%' }}", "10,000.234 25.6%"],
    input: "any",
    parameters: [NUMBER_OPTIONS],
    returns: "string",
    apply: (input, options, context) =>
      withSettings(SETTINGS, context, (locale, from = inputLocale, format) =>
        decimalFormatter(
          context,
          locale,
          options.format || format,
          options.group_separator,
        )(amountOf(input, from, context)),
      ),
  });
  return definePlugin({ name: "decimal", filters: [filter] });
}

export default decimal;
