import { type Context, Drop, LiquidError, type MaybePromise } from "@decant/core";
import {
  after,
  characterCount,
  isHash,
  isInteger,
  isNumeric,
  mapEach,
  member,
  Range,
  sliceCharacters,
  toText,
  truncateToInteger,
  unwrapSafe,
} from "@decant/core/values";

/** Whether Ruby can index the item. Nil, booleans, floats and times have no properties at all. */
export function isSelectable(item: unknown): boolean {
  return typeof item === "string" || isHash(item) || isInteger(item) || item instanceof Drop;
}

/**
 * Ruby's `item[property]`, by which list filters look into items. Unlike a path in a template, it
 * finds a substring in text and a bit in an integer. An item that is not selectable gives nil.
 */
export function select(input: unknown, selector: unknown, context: Context): unknown {
  const item = unwrapSafe(input);
  const property = unwrapSafe(selector);
  if (typeof item === "object") return member(item, property, context) ?? null;
  if (typeof item === "string") {
    context.work(item.length);
    if (typeof property === "string") return item.includes(property) ? property : null;
    if (isNumeric(property)) return characters(item, Number(truncateToInteger(property)), undefined);
    if (property instanceof Range) return characters(item, Number(property.first), Number(property.last));
  } else if (!isInteger(item)) return null;
  else if (isNumeric(property)) {
    const bit = Math.min(Number(truncateToInteger(property)), 2 ** 20);
    return bit < 0 ? 0 : Number((BigInt(item) >> BigInt(bit)) & 1n);
  }
  return after(toText(property, context), (name) => {
    throw new LiquidError("invalid-argument", `cannot select the property '${name}'`);
  });
}

function characters(text: string, first: number, last: number | undefined): string | null {
  const count = characterCount(text);
  const start = first < 0 ? first + count : first;
  if (start < 0 || start > count || (start === count && last === undefined)) return null;
  const end = last === undefined ? start : last < 0 ? last + count : last;
  return sliceCharacters(text, start, Math.max(0, end - start + 1));
}

/** The property of each item, or `undefined` from the first item on that is not selectable. */
export function selectEach(
  items: readonly unknown[],
  property: unknown,
  context: Context,
): MaybePromise<unknown[] | undefined> {
  const stop = items.findIndex((item) => !isSelectable(item));
  const values = mapEach(stop === -1 ? items : items.slice(0, stop), (item) => select(item, property, context));
  return stop === -1 ? values : after(values, () => undefined);
}

export function isNil(value: unknown): value is null | undefined {
  return value === null || value === undefined;
}
