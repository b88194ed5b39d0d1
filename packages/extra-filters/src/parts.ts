import type { Context, MaybePromise } from "@decant/core";
import { after, asCollection, Range, toList, toText } from "@decant/core/values";

/** The items of a list as they are, or else the text of the value. */
export function itemsOrText(input: unknown, context: Context): MaybePromise<readonly unknown[] | string> {
  if (Array.isArray(input)) return input;
  return asCollection(input, context)?.fetch(context) ?? toText(input, context);
}

/** The items of a list or a range, or else the characters of the value's text. */
export function itemsOrCharacters(input: unknown, context: Context): MaybePromise<readonly unknown[]> {
  return after(input instanceof Range ? toList(input, context) : itemsOrText(input, context), (parts) => {
    if (typeof parts !== "string") return parts;
    context.reserveItems(parts.length);
    return Array.from(parts);
  });
}
