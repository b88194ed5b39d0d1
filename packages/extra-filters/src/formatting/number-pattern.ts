// Number patterns of the Unicode Locale Data Markup Language, such as `¤#,##0.00;(¤#,##0.00)`.
import { LiquidError } from "@decant/core";
import { memoize } from "@decant/core/values";
import { type Amount, numberFormat, symbolsOf } from "./numbers.js";
import { locales } from "./settings.js";

interface Affixes {
  readonly prefix: string;
  readonly suffix: string;
}

interface Pattern {
  readonly positive: Affixes;
  readonly negative: Affixes | undefined;
  /** The size of the group nearest the decimal mark, and of the others. */
  readonly groups: readonly [number, number] | undefined;
  readonly digits: Intl.NumberFormatOptions;
}

const AFFIX = "((?:'[^']*'|[^'#0@,.;])*)";
const SUBPATTERN = `${AFFIX}([#0@,]*(?:\\.[#0]*)?)${AFFIX}`;
const PATTERN = new RegExp(`^${SUBPATTERN}(?:;${SUBPATTERN})?$`, "u");

const patternOf = memoize((text): Pattern => {
  const [, prefix = "", body, suffix = "", negativePrefix, , negativeSuffix = ""] =
    (text.length <= 100 && PATTERN.exec(text)) || [];
  if (!body)
    throw new LiquidError("invalid-argument", `'${text.slice(0, 100)}' is not a number pattern`, {
      hint: "Write it like '#,##0.00'.",
    });
  const [whole = "", fraction = ""] = body.split(".");
  const [last = 0, beforeLast = last] = whole
    .split(",")
    .slice(1)
    .map((group) => group.length)
    .reverse();
  const count = (part: string, characters: RegExp): number => part.match(characters)?.length ?? 0;
  const digits: Intl.NumberFormatOptions = whole.includes("@")
    ? {
        minimumSignificantDigits: count(whole, /@/g),
        maximumSignificantDigits: count(whole.slice(whole.indexOf("@")), /[@#]/g),
      }
    : {
        minimumIntegerDigits: Math.max(1, count(whole, /0/g)),
        minimumFractionDigits: count(fraction, /0/g),
        maximumFractionDigits: fraction.length,
      };
  return {
    positive: { prefix, suffix },
    negative: negativePrefix === undefined ? undefined : { prefix: negativePrefix, suffix: negativeSuffix },
    groups: last > 0 && beforeLast > 0 ? [last, beforeLast] : undefined,
    digits: /%/.test((prefix + suffix).replace(/'[^']*'/g, "")) ? { ...digits, style: "percent" } : digits,
  };
});

export interface PatternOptions {
  readonly isGrouped: boolean;
  readonly currency?: string;
  /** Whether the currency's own number of decimals replaces the pattern's. */
  readonly usesCurrencyDigits?: boolean;
}

/** A function that formats amounts by the pattern, with the symbols of the locale. */
export function patternFormat(
  text: string,
  locale: string,
  { isGrouped, currency, usesCurrencyDigits }: PatternOptions,
): (amount: Amount) => string {
  const { positive, negative, groups, digits } = patternOf(text);
  const symbols = symbolsOf(locale);
  const money = currency === undefined ? undefined : numberFormat(locale, { style: "currency", currency });
  const decimals = usesCurrencyDigits ? money?.resolvedOptions().maximumFractionDigits : undefined;
  const format = numberFormat(
    "en-US",
    decimals === undefined ? digits : { ...digits, minimumFractionDigits: decimals, maximumFractionDigits: decimals },
    false,
  );

  const currencyText = (signs: number): string | undefined => {
    if (signs === 1) return money?.formatToParts(1).find(({ type }) => type === "currency")?.value;
    return signs === 2
      ? currency
      : currency && new Intl.DisplayNames(locales(locale), { type: "currency" }).of(currency);
  };
  const expand = (affix: string): string =>
    affix.replace(/'([^']*)'|¤+/g, (whole, quoted?: string) =>
      quoted === undefined ? (currencyText(whole.length) ?? whole) : quoted || "'",
    );
  const plus = [expand(positive.prefix), expand(positive.suffix)];
  const minus = negative ? [expand(negative.prefix), expand(negative.suffix)] : [`-${plus[0]}`, plus[1]];

  return (amount) => {
    const plain = format.format(amount);
    const [, whole, fraction] = /(\d+)(?:\.(\d+))?/.exec(plain) ?? [];
    if (whole === undefined) return plain;
    const [prefix, suffix] = plain.startsWith("-") ? minus : plus;
    return `${prefix}${isGrouped && groups ? grouped(whole, groups, symbols.group) : whole}${fraction ? symbols.decimal + fraction : ""}${suffix}`;
  };
}

function grouped(digits: string, [nearest, others]: readonly [number, number], separator: string): string {
  const groups = [digits.slice(-nearest)];
  for (let end = digits.length - nearest; end > 0; end -= others)
    groups.push(digits.slice(Math.max(0, end - others), end));
  return groups.reverse().join(separator);
}
