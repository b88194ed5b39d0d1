import { type Context, defineFilter, type FilterDefinition, LiquidError } from "@decant/core";
import { after, escapeHtml, float, plainValue } from "@decant/core/values";
import { type Site, siteOf } from "../render/site.js";
import { numberOf, read } from "../values/shape.js";
import { WEIGHT_UNITS, weightIn } from "../values/weight.js";

/** Text with two decimals, such as `'19.99'`, is whole units. Anything else is cents. */
function centsOf(value: unknown, context: Context): number | undefined {
  const plain = plainValue(value);
  if (plain === "") return undefined;
  const cents = numberOf(typeof plain === "string" ? plain.replace(/\.(?=\d\d$)/, "") : plain, context);
  return Number.isFinite(cents) ? cents : undefined;
}

const price = (
  name: string,
  description: string,
  output: string,
  format: (cents: number, site: Site) => string,
): FilterDefinition =>
  defineFilter({
    name,
    description,
    example: [`{{ 123400 | ${name} }}`, output],
    input: "any",
    parameters: [
      { name: "currency", type: "any", optional: true, description: "Older themes pass it. It has no effect." },
    ],
    returns: "string",
    safety: "escapes",
    apply(value, _currency, context) {
      const cents = centsOf(value, context);
      return cents === undefined ? "" : after(siteOf(context), (site) => format(cents, site));
    },
  });

export const moneyFilters: readonly FilterDefinition[] = [
  price("money", "Formats cents by `shop.money_format`.", "$1,234.00", (cents, { money }) => money.format(cents)),
  price("money_with_currency", "Formats cents by `shop.money_with_currency_format`.", "$1,234.00 USD", (cents, site) =>
    site.moneyWithCurrency.format(cents),
  ),
  price("money_without_currency", "The number that `money` prints, alone.", "1,234.00", (cents, { money }) =>
    money.withoutCurrency(cents),
  ),
  price(
    "money_without_trailing_zeros",
    "As `money`, without decimals where they are zero.",
    "$1,234",
    (cents, { money }) => money.format(cents, false),
  ),
  price("money_amount", "Cents as a plain decimal number.", "1234.0", (cents) =>
    String(float(Math.round(cents) / 100)),
  ),
  defineFilter({
    name: "unit_price_with_measurement",
    description: "A price for a unit, such as `$4.00/100g`. It takes cents, or a price that is formatted already.",
    example: ["{{ 400 | unit_price_with_measurement: variant.unit_price_measurement }}", "$4.00"],
    input: "any",
    parameters: [{ name: "measurement", type: "any" }],
    returns: "string",
    keepsNil: true,
    apply: (value, measurement, context) =>
      after(
        read(
          { measurement, value },
          { value: "text", measurement: { reference_value: "number", reference_unit: "text" } },
          context,
        ),
        (given) =>
          after(siteOf(context), ({ money }) => {
            const { reference_value: count = 1, reference_unit: unit } = given.measurement;
            const amount = /^-?\d{1,20}$/.test(given.value) ? money.format(Number(given.value)) : given.value;
            return unit ? `${amount}/${count === 1 ? "" : count}${escapeHtml(unit, context)}` : amount;
          }),
      ),
  }),
  defineFilter({
    name: "weight_with_unit",
    description: "Formats grams in `g`, `kg`, `oz` or `lb`. The default is the shop's unit.",
    example: ["{{ 1500 | weight_with_unit }}", "1.5 kg"],
    input: "any",
    parameters: [{ name: "unit", type: "string", optional: true }],
    returns: "string",
    keepsNil: true,
    apply: (grams, given, context) =>
      after(siteOf(context), ({ weightUnit }) => {
        const unit = given || weightUnit;
        if (!WEIGHT_UNITS.has(unit)) throw new LiquidError("invalid-argument", "The unit must be g, kg, oz or lb");
        const weight = weightIn(unit, numberOf(grams, context) ?? 0);
        return `${unit === "g" ? Math.round(weight) : float(weight)} ${unit}`;
      }),
  }),
];
