import { defineFilter, type FilterDefinition } from "@decant/core";
import { after, isNumeric, plainValue, truncateToInteger } from "@decant/core/values";
import { languageOf, translatedText } from "../host/language.js";
import { optionsParameter } from "../operands.js";
import { settingsOf, snapshot } from "../snapshot.js";
import { Decimal, delimited, withoutTrailingZeros } from "./decimal.js";
import { sprintf } from "./sprintf.js";

const formatNumber = defineFilter({
  name: "format_number",
  description: "Rounds a number, by default to three places, and writes it with the given separator and delimiter.",
  example: ["{{ 12345.678 | format_number: precision: 1, delimiter: ' ' }}", "12 345.7"],
  input: "any",
  parameters: [
    optionsParameter({
      locale: "string",
      precision: "integer",
      significant: "boolean",
      separator: "string",
      delimiter: "string",
      strip_insignificant_zeros: "boolean",
      round_mode: "string",
    }),
  ],
  returns: "string",
  keepsNil: true,
  apply: (input, options, context) =>
    after(settingsOf(options, context), (settings) =>
      after(settings.text("locale") || languageOf(context), (language) => {
        const number = Decimal.of(input, context);
        const precision = Math.trunc(settings.number("precision", 3));
        const mode = settings.text("round_mode", "half_up").replace(/^none$/, "half_up");
        const isSignificant = settings.flag("significant") && precision > 0;
        let rounded = number.rounded(isSignificant ? precision - 1 - number.exponent : precision, mode);
        // Rounding may have added a digit in front.
        if (isSignificant) rounded = rounded.rounded(precision - 1 - rounded.exponent);
        const [whole, all] = rounded.digits();
        const fraction = settings.flag("strip_insignificant_zeros") ? withoutTrailingZeros(all) : all;
        const separator = settings.text(
          "separator",
          translatedText(language, "number.format.separator", context) ?? ".",
        );
        const grouped = delimited(whole, settings.text("delimiter"), context);
        return `${rounded.isNegative ? "-" : ""}${grouped}${fraction && separator}${fraction}`;
      }),
    ),
});

const advancedFormat = defineFilter({
  name: "advanced_format",
  description: "Writes a value by a format of Ruby's `sprintf`.",
  example: ["{{ 3.14159 | advanced_format: '%06.2f' }}", "003.14"],
  input: "any",
  parameters: [{ name: "format", type: "string" }],
  returns: "string",
  apply: (value, format, context) => after(snapshot(value, context), (settled) => sprintf(format, settled, context)),
});

const toPositiveInteger = defineFilter({
  name: "to_positive_integer",
  description: "The integer that the value starts with if that is above 0, or else the default.",
  example: ["{{ '3rd' | to_positive_integer: 1 }} {{ '-3' | to_positive_integer: 1 }}", "3 1"],
  input: "any",
  parameters: [{ name: "default", type: "integer" }],
  returns: "integer",
  apply(input, fallback, context) {
    const value = plainValue(input);
    const integer = typeof value === "string" || isNumeric(value) ? truncateToInteger(value, context) : 0;
    return integer > 0 ? integer : fallback;
  },
});

export const NUMBER_FORMATS: readonly FilterDefinition[] = [formatNumber, advancedFormat, toPositiveInteger];
