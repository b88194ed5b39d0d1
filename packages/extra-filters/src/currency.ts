import { defineFilter, definePlugin, type FilterDefinition, type Plugin } from "@decant/core";
import { NUMBER_OPTIONS } from "./formatting/decimals.js";
import { formatters } from "./formatting/formatters.js";
import { patternFormat } from "./formatting/number-pattern.js";
import { type Amount, amountOf, standardFormat } from "./formatting/numbers.js";
import { type FormattingOptions, withSettings } from "./formatting/settings.js";

const formatterFor = formatters(
  (
    locale: string,
    code: string,
    pattern: string | undefined,
    isGrouped: boolean,
    usesCurrencyDigits: boolean,
  ): ((amount: Amount) => string) => {
    const currency = code.toUpperCase();
    if (pattern !== undefined) return patternFormat(pattern, locale, { isGrouped, currency, usesCurrencyDigits });
    return standardFormat(locale, isGrouped, currency);
  },
);

interface Form {
  readonly name: string;
  readonly description: string;
  readonly pattern?: string;
  /** What 1234.5 gives by default. */
  readonly sample: string;
}

const FORMS: readonly Form[] = [
  { name: "currency", description: "An amount of money, as the locale writes it.", sample: "$1,234.50" },
  { name: "money", description: "The same as `currency`.", sample: "$1,234.50" },
  {
    name: "money_with_currency",
    description: "An amount with the currency's symbol and code.",
    pattern: "¤#,##0.00 ¤¤",
    sample: "$1,234.50 USD",
  },
  {
    name: "money_without_currency",
    description: "An amount with the currency's decimals, and no symbol.",
    pattern: "#,##0.00",
    sample: "1,234.50",
  },
  {
    name: "money_without_trailing_zeros",
    description: "An amount with the currency's symbol, rounded to a whole number.",
    pattern: "¤#,###",
    sample: "$1,234",
  },
];

const SETTINGS = ["locale", "input_locale", "currency_code", "currency_format"];

function currencyFilter(
  { name, description, pattern, sample }: Form,
  { inputLocale = "en-US", currency = "USD" }: FormattingOptions,
): FilterDefinition {
  const usesCurrencyDigits = pattern === undefined || pattern.includes(".");
  return defineFilter({
    name,
    description,
    example: [`{{ 1234.5 | ${name} }}`, sample],
    input: "any",
    parameters: [NUMBER_OPTIONS],
    returns: "string",
    apply: (input, options, context) =>
      withSettings(SETTINGS, context, (locale, from = inputLocale, code = currency, format = pattern) =>
        formatterFor(
          context,
          locale,
          code,
          options.format || format,
          options.group_separator,
          usesCurrencyDigits,
        )(amountOf(input, from, context)),
      ),
  });
}

/** `currency`, and the four `money` filters. */
export function currency(options: FormattingOptions = {}): Plugin {
  return definePlugin({ name: "currency", filters: FORMS.map((form) => currencyFilter(form, options)) });
}

export default currency;
