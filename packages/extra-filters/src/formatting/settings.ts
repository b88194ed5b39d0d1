import type { Context, MaybePromise } from "@decant/core";
import { localeTag, mapEach, setting } from "@decant/core/values";

/** Defaults for the formatting filters. A variable of the name in brackets overrides each. */
export interface FormattingOptions {
  /** The locale of numbers that are given as text (`input_locale`). It is `en-US` by default. */
  readonly inputLocale?: string | undefined;
  /** An ISO 4217 code (`currency_code`). It is `USD` by default. */
  readonly currency?: string | undefined;
}

type Use<Result> = (locale: string, ...values: (string | undefined)[]) => Result;

/** Reads the named variables, of which the first is the locale. */
export function withSettings<Result>(
  names: readonly string[],
  context: Context,
  use: Use<Result>,
): MaybePromise<Result> {
  context.work(2000);
  const values = mapEach(names, (name) => setting(name, context));
  return values instanceof Promise
    ? values.then((settled) => apply(use, settled, context))
    : apply(use, values, context);
}

function apply<Result>(use: Use<Result>, values: (string | undefined)[], context: Context): Result {
  values[0] = localeTag(values[0] ?? context.locale);
  return use(...(values as [string, ...(string | undefined)[]]));
}

/** A locale's part of a table from CLDR, or else the English one. */
export function namesFor<Names>(table: Readonly<Record<string, string>>, locale: string): Names {
  const [language = ""] = locale.split("-");
  return JSON.parse((Object.hasOwn(table, language) ? table[language] : table.en) as string);
}

/** Makes `Intl` answer a locale that it lacks the same way on every machine. */
export function locales(locale: string): string[] {
  return [locale, "en-US"];
}
