import type { Context } from "@decant/core";
import { TextBuilder } from "@decant/core/values";

/** `text.replace` for a global pattern that never matches nothing, within the budget of the render. */
export function substitute(
  text: string,
  pattern: RegExp,
  replace: (match: string) => string,
  context: Context,
): string {
  pattern.lastIndex = 0;
  if (!pattern.test(text)) return text;
  pattern.lastIndex = 0;
  const result = new TextBuilder(context);
  let copied = 0;
  for (let match = pattern.exec(text); match; match = pattern.exec(text)) {
    result.add(text.slice(copied, match.index) + replace(match[0]));
    copied = pattern.lastIndex;
    context.work(32);
  }
  result.add(text.slice(copied));
  return result.toString();
}
