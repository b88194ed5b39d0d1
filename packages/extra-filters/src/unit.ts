import { defineFilter, definePlugin, LiquidError, type Plugin } from "@decant/core";
import { decimalFormatter } from "./formatting/decimals.js";
import { formatters } from "./formatting/formatters.js";
import { type Amount, amountOf } from "./formatting/numbers.js";
import { type FormattingOptions, withSettings } from "./formatting/settings.js";
import { type Length, quotientPattern, unitId, unitName } from "./formatting/unit-names.js";

type Digits = (amount: Amount) => string;

/** Each pair of units that CLDR names as a whole, such as kilometres per hour, is found by `Intl` or in the table. */
const formatterFor = formatters((locale: string, length: string, code: string, denominatorCode: string | undefined) => {
  if (!isLength(length))
    throw new LiquidError(
      "invalid-argument",
      `The length of a unit is long, short or narrow, and not '${length.slice(0, 80)}'`,
    );
  const id = unitId(code);
  const denominatorId = denominatorCode === undefined ? undefined : unitId(denominatorCode);
  const measure = (unit: string | undefined): ((amount: Amount, digits: Digits) => string) => {
    const name = unit === undefined ? undefined : unitName(unit, locale, length);
    return (amount, digits) => (name ? fill(name.pattern(Number(amount)), digits(amount)) : digits(amount));
  };
  const numerator = measure(id);
  const denominator = measure(denominatorId);
  const quotient = quotientPattern(locale, length);
  const whole =
    denominatorId === undefined
      ? numerator
      : isUnit(`${id}-per-${denominatorId}`)
        ? measure(`${id}-per-${denominatorId}`)
        : undefined;
  const per = denominatorId === undefined ? "{0}" : unitName(denominatorId, locale, length).per;

  return (amount: Amount, divisor: Amount, digits: Digits): string => {
    if (Number(divisor) !== 1) return fill(quotient, numerator(amount, digits), denominator(divisor, digits));
    return whole ? whole(amount, digits) : fill(per, numerator(amount, digits));
  };
});

const SETTINGS = ["locale", "input_locale", "unit_length", "unit_format"];

/** The `unit` filter. */
export function unit({ inputLocale = "en-US" }: FormattingOptions = {}): Plugin {
  const filter = defineFilter({
    name: "unit",
    description:
      "A measure as the locale writes it. The unit is a CLDR code, `length` is long, short or narrow, and `format` is an LDML number pattern.",
    example: [
      "{{ 12 | unit: 'length-meter' }}, {{ 150 | unit: 'kilowatt', denominator_unit: 'hour', length: 'short' }}",
      "12 meters, 150 kW/h",
    ],
    input: "any",
    parameters: [
      { name: "unit", type: "string" },
      {
        name: "options",
        type: "keywords",
        keys: [
          { name: "length", type: "string", optional: true },
          { name: "format", type: "string", optional: true },
          { name: "denominator", type: "any", optional: true },
          { name: "denominator_unit", type: "string", optional: true },
        ],
      },
    ],
    returns: "string",
    apply: (input, code, options, context) =>
      withSettings(SETTINGS, context, (locale, from = inputLocale, length = "long", format) => {
        const write = formatterFor(
          context,
          locale,
          options.length || length,
          code,
          options.denominator_unit || undefined,
        );
        return write(
          amountOf(input, from, context),
          amountOf(options.denominator ?? 1, from, context),
          decimalFormatter(context, locale, options.format || format, true),
        );
      }),
  });
  return definePlugin({ name: "unit", filters: [filter] });
}

export default unit;

function isLength(name: string): name is Length {
  return name === "long" || name === "short" || name === "narrow";
}

function isUnit(id: string): boolean {
  try {
    return unitId(id) === id;
  } catch {
    return false;
  }
}

function fill(pattern: string, ...values: string[]): string {
  return pattern.replace(/\{([01])\}/g, (_placeholder, index: string) => values[Number(index)] ?? "");
}
