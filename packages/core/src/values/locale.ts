import { LiquidError, quote } from "../errors/liquid-error.js";
import type { Context } from "../render/context.js";
import { plainValue } from "./drop.js";
import { after, type MaybePromise } from "./maybe-promise.js";
import { memoize } from "./memoize.js";

/** The canonical tag for a locale, which may also be spelled as POSIX does: `en_GB.UTF-8`. */
export const localeTag: (name: string) => string = memoize((name) => {
  try {
    // A template can choose the locale, and the time to look one up grows faster than its length.
    if (name.length > 100) throw new RangeError();
    return Intl.getCanonicalLocales(name.replace(/[.@].*/s, "").replaceAll("_", "-"))[0] as string;
  } catch {
    throw new LiquidError("invalid-argument", `${quote(name)} is not a locale`, {
      hint: "Write it like 'de' or 'en-GB'.",
    });
  }
});

/** The text of a variable that configures a filter. Anything else of that name is not meant for it. */
export function setting(name: string, context: Context): MaybePromise<string | undefined> {
  return after(context.get(name), textOrNothing);
}

function textOrNothing(input: unknown): string | undefined {
  const value = plainValue(input);
  return typeof value === "string" && value !== "" ? value : undefined;
}

/** The locale of the variable `locale`, or else of the render. */
export function currentLocale(context: Context): MaybePromise<string> {
  return after(setting("locale", context), (name) => localeTag(name ?? context.locale));
}
