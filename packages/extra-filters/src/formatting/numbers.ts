import { type Context, LiquidError } from "@decant/core";
import { localeTag, magnitude, memoize, plainValue, toNumber } from "@decant/core/values";
import { locales } from "./settings.js";

/** What `Intl` formats exactly. Text holds a decimal with more digits than a float can. */
export type Amount = number | bigint | Intl.StringNumericLiteral;

/** As Babel and most financial software do, halves round to the even digit, and thousands are always grouped. */
export function numberFormat(locale: string, options: Intl.NumberFormatOptions, isGrouped = true): Intl.NumberFormat {
  try {
    return new Intl.NumberFormat(locales(locale), {
      numberingSystem: "latn",
      roundingMode: "halfEven",
      useGrouping: isGrouped && "always",
      ...options,
    });
  } catch (cause) {
    throw new LiquidError("invalid-argument", (cause as Error).message, { cause });
  }
}

/**
 * Formats by the locale's own pattern, and as Babel does where it differs from `Intl`: the sign is a
 * hyphen, and no space is added between digits and a currency symbol that is made of letters.
 */
export function standardFormat(locale: string, isGrouped: boolean, currency?: string): (amount: Amount) => string {
  const intl = numberFormat(locale, currency === undefined ? {} : { style: "currency", currency }, isGrouped);
  const { minus } = symbolsOf(locale);
  const signed = minus === "-" ? intl.format : (amount: Amount) => intl.format(amount).replace(minus, "-");
  const hasSpace = (format: Intl.NumberFormat): boolean => format.format(1).includes("\u00a0");
  const bySign = { style: "currency", currency: "USD", currencyDisplay: "narrowSymbol" } as const;
  if (!hasSpace(intl) || hasSpace(numberFormat(locale, bySign))) return signed;
  const symbol = partOf(intl, 1, "currency");
  return (amount) => signed(amount).replace(`${symbol}\u00a0`, symbol).replace(`\u00a0${symbol}`, symbol);
}

export function partOf(format: Intl.NumberFormat, amount: Amount, type: Intl.NumberFormatPartTypes): string {
  return format.formatToParts(amount).find((part) => part.type === type)?.value ?? "";
}

export type Symbols = Readonly<Record<"group" | "decimal" | "minus" | "exponent", string>>;

export const symbolsOf: (locale: string) => Symbols = memoize((locale) => {
  const format = numberFormat(locale, {});
  return {
    group: partOf(format, 1000, "group"),
    decimal: partOf(format, 0.5, "decimal"),
    minus: partOf(format, -1, "minusSign"),
    exponent: partOf(numberFormat(locale, { notation: "scientific" }), 1, "exponentSeparator"),
  };
});

/** A number, or text that spells one in the input locale. Anything else is 0, as in arithmetic. */
export function amountOf(input: unknown, inputLocale: string, context: Context): Amount {
  const value = plainValue(input);
  if (typeof value !== "string") return magnitude(toNumber(value));
  if (value.length > 400) return 0;
  context.work(1000);
  const { group, decimal } = symbolsOf(localeTag(inputLocale));
  const text = value
    .replaceAll(group, "")
    .replace(/[\s'’]/g, "")
    .replace(decimal, ".")
    .replace("−", "-");
  return /^[-+]?(?:\d+\.?\d*|\.\d+)(?:e[-+]?\d{1,2})?$/i.test(text) ? (text as Amount) : 0;
}
