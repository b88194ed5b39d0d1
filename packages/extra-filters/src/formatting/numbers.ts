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

export interface Symbols {
  readonly group: string;
  readonly decimal: string;
  readonly minus: string;
}

export const symbolsOf: (locale: string) => Symbols = memoize((locale) => {
  const parts = numberFormat(locale, {}).formatToParts(-1000.5);
  const symbol = (type: string): string => parts.find((part) => part.type === type)?.value ?? "";
  return { group: symbol("group"), decimal: symbol("decimal"), minus: symbol("minusSign") };
});

/** A number, or text that spells one in the input locale. Anything else is 0, as in arithmetic. */
export function amountOf(input: unknown, inputLocale: string, context: Context): Amount {
  const value = plainValue(input);
  if (typeof value !== "string") return magnitude(toNumber(value));
  if (value.length > 400) return 0;
  context.work(1000);
  const { group, decimal } = symbolsOf(localeTag(inputLocale));
  const text = value.replaceAll(group, "").replace(/[\s']/g, "").replace(decimal, ".").replace("−", "-");
  return /^[-+]?(?:\d+\.?\d*|\.\d+)(?:e[-+]?\d{1,2})?$/i.test(text) ? (text as Amount) : 0;
}
