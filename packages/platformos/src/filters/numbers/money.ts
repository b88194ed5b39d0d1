import { type Context, defineFilter, type FilterDefinition } from "@decant/core";
import { after, float, integer } from "@decant/core/values";
import { languageOf, translatedText } from "../host/language.js";
import { invalid, optionsParameter, quoted } from "../operands.js";
import { settingsOf } from "../snapshot.js";
import { LEADING, MINOR_UNITS, TRAILING } from "./currencies.data.js";
import { Decimal, delimited } from "./decimal.js";

interface Currency {
  readonly code: string;
  readonly symbol: string;
  readonly isSymbolFirst: boolean;
  readonly minorUnits: number;
}

function currencyOf(given: string): Currency {
  const code = given.toUpperCase() || "USD";
  const symbolIn = (rows: readonly string[]): string | undefined =>
    rows
      .find((row) => row.includes(`${code}=`))
      ?.split(`${code}=`)[1]
      ?.split("|", 1)[0];
  const leading = symbolIn(LEADING);
  const symbol = leading ?? symbolIn(TRAILING);
  if (!/^[A-Z]{3}$/.test(code) || symbol === undefined) throw invalid(`Unknown currency ${quoted(given)}`);
  const minorUnits = MINOR_UNITS.find(([, codes]) => codes.includes(code))?.[0] ?? 100;
  return { code, symbol, isSymbolFirst: leading !== undefined, minorUnits };
}

function toMinor(amount: Decimal, { minorUnits }: Currency): bigint {
  return amount.times(BigInt(minorUnits)).rounded(0).units;
}

function fromMinor(count: bigint, { minorUnits }: Currency): Decimal {
  const places = Math.ceil(Math.log10(minorUnits));
  return new Decimal(count * BigInt(10 ** places / minorUnits), places);
}

function price(count: bigint, currency: Currency, options: unknown, context: Context): unknown {
  return after(settingsOf(options, context), (settings) =>
    after(languageOf(context), (language) => {
      const mark = (name: string): string | undefined =>
        translatedText(language, `number.currency.format.${name}`, context) ??
        translatedText(language, `number.format.${name}`, context);
      const [whole, fraction] = fromMinor(count, currency).digits();
      const isWhole = fraction === "" || (settings.flag("no_cents_if_whole", true) && Number(fraction) === 0);
      const digits =
        delimited(whole, settings.text("thousands_separator", mark("delimiter") ?? ","), context) +
        (isWhole || settings.flag("no_cents")
          ? ""
          : settings.text("decimal_mark", mark("separator") ?? ".") + fraction);
      const sign = count < 0n ? "-" : "";
      const given = settings.entries.get("symbol") ?? true;
      const symbol = given === true ? currency.symbol : given === false ? "" : settings.text("symbol");
      const lead = settings.flag("sign_before_symbol", true) ? sign + symbol : symbol + sign;
      const parts = currency.isSymbolFirst ? [lead + digits] : [sign + digits, symbol];
      return [...parts, settings.flag("with_currency") && currency.code].filter(Boolean).join(" ");
    }),
  );
}

const CURRENCY = { name: "currency", type: "string", default: "USD" } as const;
const PRICE_OPTIONS = optionsParameter({
  symbol: "any",
  with_currency: "boolean",
  no_cents_if_whole: "boolean",
  sign_before_symbol: "boolean",
  no_cents: "boolean",
  thousands_separator: "string",
  decimal_mark: "string",
});

const pricify = defineFilter({
  name: "pricify",
  description: "Writes an amount as a price. A whole amount has no cents, unless `no_cents_if_whole` is false.",
  example: ["{{ 1234.5 | pricify: 'EUR' }}", "€1,234.50"],
  input: "any",
  parameters: [CURRENCY, PRICE_OPTIONS],
  returns: "string",
  apply(amount, code, options, context) {
    const currency = currencyOf(code);
    return price(toMinor(Decimal.of(amount, context), currency), currency, options, context);
  },
});

const pricifyCents = defineFilter({
  name: "pricify_cents",
  description: "Like `pricify`, for an amount in the currency's minor units.",
  example: ["{{ 250 | pricify_cents }}", "$2.50"],
  input: "any",
  parameters: [CURRENCY, PRICE_OPTIONS],
  returns: "string",
  apply: (count, code, options, context) =>
    price(Decimal.of(count, context).rounded(0).units, currencyOf(code), options, context),
});

const amountToFractional = defineFilter({
  name: "amount_to_fractional",
  description: "An amount as a whole number of the currency's minor units.",
  example: ["{{ 19.99 | amount_to_fractional }}", "1999"],
  input: "any",
  parameters: [CURRENCY],
  returns: "integer",
  apply: (amount, code, context) => integer(toMinor(Decimal.of(amount, context), currencyOf(code))),
});

const fractionalToAmount = defineFilter({
  name: "fractional_to_amount",
  description: "The amount that so many of the currency's minor units make.",
  example: ["{{ 1999 | fractional_to_amount }}", "19.99"],
  input: "any",
  parameters: [CURRENCY],
  returns: "number",
  apply(count, code, context) {
    const amount = fromMinor(Decimal.of(count, context).rounded(0).units, currencyOf(code));
    return amount.scale === 0 ? integer(amount.units) : float(amount.toNumber());
  },
});

export const MONEY: readonly FilterDefinition[] = [pricify, pricifyCents, amountToFractional, fractionalToAmount];
