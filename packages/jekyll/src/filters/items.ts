// How Jekyll's list filters see their input. Unlike the standard ones, they do not flatten it.
import type { Context, MaybePromise } from "@decant/core";
import {
  adopt,
  after,
  asCollection,
  float,
  hashKeys,
  indexOfText,
  isHash,
  itemAt,
  mapEach,
  member,
  parseNumber,
  Range,
  toSequence,
  unwrapSafe,
} from "@decant/core/values";

type Items = MaybePromise<readonly unknown[] | undefined>;

/** The adopted items of a list, the pairs of a hash, and `undefined` for anything else. */
export function itemsOf(input: unknown, context: Context): Items {
  if (!(Array.isArray(input) || input instanceof Range || isHash(input) || asCollection(input, context)))
    return undefined;
  return after(toSequence(input, context), (items = []) => {
    context.reserveItems(items.length);
    context.work(32 * items.length);
    const list = Array.isArray(items) ? items : Array.from({ length: items.length }, (_, at) => itemAt(items, at));
    return mapEach(list, (item) => adopt(item, context));
  });
}

/** As `itemsOf`, but a hash gives its values. */
export function valuesOf(input: unknown, context: Context): Items {
  if (!isHash(input) || asCollection(input, context)) return itemsOf(input, context);
  return mapEach(hashKeys(input), (key) => member(input, key, context));
}

/** Gives an item's property by a path with dots. Text that spells a number becomes that number. */
export function selector(path: string, context: Context): (item: unknown) => unknown {
  const keys = path.split(".");
  const step = (holder: unknown, key: string): unknown => {
    const value = unwrapSafe(holder);
    if (typeof value === "string") return indexOfText(value, key, 0, context) === -1 ? null : key;
    return member(value, key, context) ?? null;
  };
  return (item) => {
    context.work(64 * keys.length);
    return after(
      keys.reduce((value, key) => after(value, (holder) => step(holder, key)), item),
      (value) => numeric(unwrapSafe(value ?? null)),
    );
  };
}

function numeric(value: unknown): unknown {
  if (typeof value !== "string" || value.length > 100 || !/^\s*-?(?:\d+(?:\.\d*)?|\.\d+)\s*$/.test(value)) return value;
  return value.includes(".") ? float(Number(value)) : parseNumber(value.trim());
}
