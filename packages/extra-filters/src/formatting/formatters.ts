import type { Context } from "@decant/core";
import { memoize } from "@decant/core/values";

type Setting = string | boolean | undefined;

/**
 * Makes a formatter once for each combination of settings, since that takes a hundred times as long
 * as using one. A loop asks for the same one again and again, which costs a few comparisons.
 */
export function formatters<Settings extends readonly Setting[], Formatter>(
  make: (...settings: Settings) => Formatter,
): (context: Context, ...settings: Settings) => Formatter {
  const byKey = memoize((key) =>
    make(...((JSON.parse(key) as Setting[]).map((each) => each ?? undefined) as readonly Setting[] as Settings)),
  );
  let last: { readonly settings: Settings; readonly formatter: Formatter } | undefined;
  return (context, ...settings) => {
    const previous = last?.settings;
    if (!last || !settings.every((each, index) => each === previous?.[index])) {
      context.work(200_000);
      last = { settings, formatter: byKey(JSON.stringify(settings)) };
    }
    return last.formatter;
  };
}
