import { memoize } from "@decant/core/values";

/** `de-CH-1996`, `de-CH`, `de`. */
export function withParents(locale: string): string[] {
  const parts = locale.split("-");
  return parts.map((_part, index) => parts.slice(0, parts.length - index).join("-"));
}

export const pluralRulesOf: (locale: string) => Intl.PluralRules = memoize(
  (locale) => new Intl.PluralRules([locale, "en"]),
);
