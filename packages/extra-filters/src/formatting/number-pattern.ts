// Number patterns of the Unicode Locale Data Markup Language, such as `¤#,##0.00;(¤#,##0.00)`.
import { LiquidError } from "@decant/core";
import { memoize } from "@decant/core/values";
import { type Amount, numberFormat, partOf, symbolsOf } from "./numbers.js";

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
  /** The power of ten that a percent or per mille sign multiplies by. */
  readonly scale: number;
  /** What follows the `E` of scientific notation. */
  readonly exponent: string | undefined;
}

const AFFIX = "((?:'[^']*'|[^'#0@,.;])*)";
const SUBPATTERN = `${AFFIX}([#0@,]*(?:\\.[#0]*)?(?:E\\+?0+)?)${AFFIX}`;
const PATTERN = new RegExp(`^${SUBPATTERN}(?:;${SUBPATTERN})?$`, "u");

const patternOf = memoize((text): Pattern => {
  const [, prefix = "", body, suffix = "", negativePrefix, , negativeSuffix = ""] =
    (text.length <= 100 && PATTERN.exec(text)) || [];
  if (!body || !/^[^E]*[#0@]/.test(body))
    throw new LiquidError("invalid-argument", `'${text.slice(0, 100)}' is not a number pattern`, {
      hint: "Write it like '#,##0.00'.",
    });
  const [mantissa = "", exponent] = body.split("E");
  const [whole = "", fraction = ""] = mantissa.split(".");
  const signs = (prefix + suffix).replace(/'[^']*'/g, "");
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
    digits,
    scale: signs.includes("%") ? 2 : signs.includes("‰") ? 3 : 0,
    exponent,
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
  const { positive, negative, groups, digits, scale, exponent } = patternOf(text);
  const symbols = symbolsOf(locale);
  const money = currency === undefined ? undefined : numberFormat(locale, { style: "currency", currency });
  const decimals = usesCurrencyDigits ? money?.resolvedOptions().maximumFractionDigits : undefined;
  const format = numberFormat(
    "en-US",
    decimals === undefined ? digits : { ...digits, minimumFractionDigits: decimals, maximumFractionDigits: decimals },
    false,
  );

  const symbol = money && partOf(money, 1, "currency");
  const named =
    currency !== undefined && text.includes("¤¤¤")
      ? numberFormat(locale, { style: "currency", currency, currencyDisplay: "name", minimumFractionDigits: 0 })
      : undefined;
  // Three signs stand for the currency's name, which agrees with the amount, and so is filled in last.
  const expand = (affix: string): string =>
    affix.replace(/'([^']*)'|¤+/g, (whole, quoted?: string) =>
      quoted === undefined ? ([symbol, currency][whole.length - 1] ?? whole) : quoted || "'",
    );
  const plus = [expand(positive.prefix), expand(positive.suffix)];
  const minus = negative ? [expand(negative.prefix), expand(negative.suffix)] : [`-${plus[0]}`, plus[1]];

  const exponentText = (power: number): string =>
    exponent === undefined
      ? ""
      : symbols.exponent +
        (power < 0 ? symbols.minus : exponent.startsWith("+") ? "+" : "") +
        String(Math.abs(power)).padStart(exponent.replace("+", "").length, "0");

  return (amount) => {
    if (typeof amount === "number" && !Number.isFinite(amount)) return format.format(amount);
    const scaled = timesPowerOfTen(amount, scale);
    const power = exponent === undefined ? 0 : powerOfTen(scaled) + 1 - (digits.minimumIntegerDigits ?? 1);
    const plain = format.format(timesPowerOfTen(scaled, -power));
    const [, whole, fraction] = /(\d+)(?:\.(\d+))?/.exec(plain) ?? [];
    if (whole === undefined) return plain;
    const [prefix, suffix] = plain.startsWith("-") ? minus : plus;
    const integer = isGrouped && groups ? grouped(whole, groups, symbols.group) : whole;
    const result = `${prefix}${integer}${fraction ? symbols.decimal + fraction : ""}${exponentText(power)}${suffix}`;
    return named ? result.replaceAll("¤¤¤", partOf(named, amount, "currency")) : result;
  };
}

/** Moves the decimal mark in the text, where no digit is lost. */
function timesPowerOfTen(amount: Amount, power: number): Amount {
  if (power === 0) return amount;
  const [digits, exponent = 0] = String(amount).split(/e/i);
  return `${digits}e${Number(exponent) + power}` as Amount;
}

function powerOfTen(amount: Amount): number {
  return Number(Number(amount).toExponential().split("e")[1] ?? 0);
}

function grouped(digits: string, [nearest, others]: readonly [number, number], separator: string): string {
  const groups = [digits.slice(-nearest)];
  for (let end = digits.length - nearest; end > 0; end -= others)
    groups.push(digits.slice(Math.max(0, end - others), end));
  return groups.reverse().join(separator);
}
