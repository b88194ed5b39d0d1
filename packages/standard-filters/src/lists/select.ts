import { type Context, Drop, LiquidError, type MaybePromise } from "@decant/core";
import {
  after,
  characterCount,
  type Integer,
  indexOfText,
  integer,
  isHash,
  isInteger,
  isNumeric,
  Lambda,
  mapEach,
  member,
  Range,
  sizeOf,
  sliceCharacters,
  toText,
  truncateToInteger,
  unwrapSafe,
} from "@decant/core/values";

/** Whether Ruby can index the item. Nil, booleans, floats and times have no properties at all. */
export function isSelectable(item: unknown, selector: unknown): boolean {
  return (
    typeof item === "string" || isHash(item) || isInteger(item) || item instanceof Drop || selector instanceof Lambda
  );
}

/**
 * Ruby's `item[property]`, by which list filters look into items. Unlike a path in a template, it
 * finds a substring in text and a bit in an integer. An item that is not selectable gives nil.
 * A lambda, where a plugin adds syntax for one, gets the item and its index.
 */
export function select(input: unknown, selector: unknown, index: number, context: Context): unknown {
  if (typeof selector === "string" && typeof input === "object" && input?.constructor === Object)
    return member(input, selector, context) ?? null;
  if (selector instanceof Lambda) return selector.call(input, index) ?? null;
  const item = unwrapSafe(input);
  const property = unwrapSafe(selector);
  if (typeof item === "object") return member(item, property, context) ?? null;
  if (typeof item === "string") {
    context.work(item.length);
    if (typeof property === "string") return indexOfText(item, property, 0, context) === -1 ? null : property;
    if (isNumeric(property)) return characters(item, Number(truncateToInteger(property)), undefined);
    if (property instanceof Range) return characters(item, Number(property.first), Number(property.last));
  } else if (!isInteger(item)) return null;
  else if (property instanceof Range)
    return bits(item, Number(property.first), Number(property.size) || Infinity, context);
  else if (isNumeric(property)) return bits(item, Number(truncateToInteger(property)), 1, context);
  return after(toText(property, context), (name) => {
    throw new LiquidError("invalid-argument", `cannot select the property '${name}'`);
  });
}

function bits(value: Integer, lowest: number, count: number, context: Context): Integer {
  const within = (size: number): number => Math.max(-(2 ** 16), Math.min(size, 2 ** 16));
  const shifted = BigInt(value) >> BigInt(within(lowest));
  const result = integer(count === Infinity ? shifted : BigInt.asUintN(within(count), shifted));
  if (typeof result === "bigint") context.retain(sizeOf(result, context) as number);
  context.work(typeof value === "bigint" ? within(Infinity) : within(Math.abs(lowest)));
  return result;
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
  const stop = items.findIndex((item) => !isSelectable(item, property));
  const values = mapEach(stop === -1 ? items : items.slice(0, stop), (item, index) =>
    select(item, property, index, context),
  );
  return stop === -1 ? values : after(values, () => undefined);
}

export function isNil(value: unknown): value is null | undefined {
  return value === null || value === undefined;
}
