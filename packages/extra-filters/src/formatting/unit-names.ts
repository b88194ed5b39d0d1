// `Intl` names 45 units in every locale. A table adds other common ones for the largest languages.
import { LiquidError } from "@decant/core";
import { memoize } from "@decant/core/values";
import { locales, namesFor } from "./settings.js";
import { NAMES } from "./unit-names.data.js";

export type Length = "long" | "short" | "narrow";

/** Patterns with `{0}` for the number: by plural category, and under `per` for use as a denominator. */
type Patterns = Readonly<Partial<Record<Intl.LDMLPluralRule | "per", string>>>;

type Table = Readonly<Record<string, Readonly<Partial<Record<Length, Patterns>>>>>;

const tableOf = memoize((locale) => namesFor<Table>(NAMES, locale));

const intlUnits = memoize(() => new Set<string>(Intl.supportedValuesOf("unit")));

/** How a locale writes one unit at one length. */
export interface UnitName {
  /** The pattern for an amount, with `{0}` for its digits. */
  pattern(count: number): string;
  /** The pattern for something per one of this unit, with `{0}` for that something. */
  readonly per: string;
}

/** The unit's name without its category, which may be left out: `length-meter` is `meter`. */
export function unitId(code: string): string {
  const isKnown = (id: string): boolean =>
    id.split("-per-").every((part) => intlUnits("").has(part)) || Object.hasOwn(tableOf("en"), id);
  const id = [code, code.slice(code.indexOf("-") + 1)].find(
    (candidate) => candidate.split("-per-").length <= 2 && isKnown(candidate),
  );
  if (id === undefined) throw new LiquidError("invalid-argument", `Unknown unit '${code.slice(0, 80)}'`);
  return id;
}

export function unitName(id: string, locale: string, length: Length): UnitName {
  const listed = Object.hasOwn(tableOf("en"), id) ? tableOf(locale)[id] : undefined;
  const perOne = (pattern: UnitName["pattern"]): string =>
    quotientPattern(locale, length).replace("{1}", () => pattern(1).replace("{0}", "").trim());
  if (listed) {
    const patterns = listed[length] ?? listed.short ?? (listed.long as Patterns);
    const rules = new Intl.PluralRules(locales(locale));
    const pattern = (count: number): string => patterns[rules.select(count)] ?? (patterns.other as string);
    return {
      pattern,
      per: patterns.per ?? perOne(pattern),
    };
  }
  const pattern = intlPattern(id, locale, length);
  return {
    pattern,
    per: id.includes("-per-")
      ? perOne(pattern)
      : replaceOnce(intlPattern(`bit-per-${id}`, locale, length)(7), intlPattern("bit", locale, length)(7), "{0}"),
  };
}

/** The pattern for `{0}` per `{1}`. `Intl` does not give it, but uses it for a unit with no `per` form of its own. */
export function quotientPattern(locale: string, length: Length): string {
  const of = (id: string, count: number): string => intlPattern(id, locale, length)(count);
  const withNumerator = replaceOnce(of("meter-per-stone", 7), of("meter", 7), "{0}");
  return replaceOnce(withNumerator, of("stone", 1).replace("{0}", "").trim(), "{1}");
}

function intlPattern(unit: string, locale: string, unitDisplay: Length): (count: number) => string {
  const format = new Intl.NumberFormat(locales(locale), {
    style: "unit",
    unit,
    unitDisplay,
    numberingSystem: "latn",
    useGrouping: false,
    signDisplay: "never",
  });
  const isDigits = (type: string): boolean => ["integer", "decimal", "fraction"].includes(type);
  return (count) =>
    format
      .formatToParts(count)
      .map(({ type, value }) => (type === "integer" ? "{0}" : isDigits(type) ? "" : value))
      .join("");
}

function replaceOnce(text: string, part: string, replacement: string): string {
  const at = text.lastIndexOf(part);
  return at === -1 ? text : text.slice(0, at) + replacement + text.slice(at + part.length);
}
