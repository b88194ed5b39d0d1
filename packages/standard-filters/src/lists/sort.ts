import { Collection, type Context, defineFilter, LiquidError, type MaybePromise } from "@decant/core";
import {
  adopt,
  after,
  compare,
  compareText,
  equals,
  findIndex,
  mapEach,
  toList,
  toText,
  unwrapSafe,
} from "@decant/core/values";
import { isNil, isSelectable, selectEach } from "./select.js";

const PROPERTY = [{ name: "property", type: "any", optional: true }] as const;

export const sort = defineFilter({
  name: "sort",
  description: "Sorts items, or by a property of theirs, with upper case before lower case and nil last.",
  example: ["{{ 'b,a,C' | split: ',' | sort | join }}", "C a b"],
  input: "collection",
  parameters: PROPERTY,
  returns: "collection",
  apply(input, property, context) {
    const name = unwrapSafe(property);
    const refined = input instanceof Collection && typeof name === "string" ? input.sort(name) : undefined;
    if (refined) return refined;
    return after(input instanceof Collection ? toList(input, context) : input, (items) =>
      after(sortKeys(items, property, context), (keys) => keys && arrange(items, keys, context)),
    );
  },
});

export const sortNatural = defineFilter({
  name: "sort_natural",
  description: "Sorts items as text, or by a property of theirs, ignoring the case of ASCII letters.",
  example: ["{{ 'b,a,C' | split: ',' | sort_natural | join }}", "a b C"],
  input: "list",
  parameters: PROPERTY,
  returns: "list",
  apply(items, property, context) {
    const fold = (text: string): string => foldCase(text, context);
    const folded = (keys: readonly unknown[]): MaybePromise<unknown[]> =>
      mapEach(keys, (key) =>
        typeof key === "string" ? fold(key) : isNil(key) ? null : after(toText(key, context), fold),
      );
    return after(
      sortKeys(items, property, context),
      (keys) => keys && after(folded(keys), (texts) => arrange(items, texts, context)),
    );
  },
});

/** `undefined`, which makes the result nil, if an item has no properties. */
function sortKeys(
  items: readonly unknown[],
  property: unknown,
  context: Context,
): MaybePromise<readonly unknown[] | undefined> {
  if (isNil(property)) return items;
  if (!items.every((item) => isSelectable(item, property))) return undefined;
  // Ruby reads the property only to compare, so a single item cannot fail.
  return items.length < 2 ? items : selectEach(items, property, context);
}

/** Up to this many items, inserting each in turn beats the calls that `Array.prototype.sort` makes. */
const FEW = 64;

/** The items in the order of their keys. Those with equal keys keep their order. */
function arrange(items: readonly unknown[], keys: readonly unknown[], context: Context): MaybePromise<unknown[]> {
  const indexes = items.map((_item, index) => index);
  const isNative = items.length <= FEW && hasNativeOrder(keys);
  if (!isNative && keys.some((key) => typeof key === "object" && key !== null && compare(key, key) === undefined))
    return after(mergeSort(indexes, keys, context), (sorted) => sorted.map((index) => items[index]));
  if (items.length > FEW) indexes.sort((left, right) => order(keys[left], keys[right], context) as number);
  else {
    for (let next = 1; next < indexes.length; next++) {
      const key = keys[next];
      let low = 0;
      for (let high = next; low < high; ) {
        const middle = (low + high) >> 1;
        const other = keys[indexes[middle] as number];
        if (isNative ? (key as number) < (other as number) : (order(key, other, context) as number) < 0) high = middle;
        else low = middle + 1;
      }
      for (let at = next; at > low; at--) indexes[at] = indexes[at - 1] as number;
      indexes[low] = next;
    }
  }
  return indexes.map((index) => items[index]);
}

const SURROGATE = /[\uD800-\uDFFF]/;

/** Whether JavaScript's `<` orders the keys as Ruby does, and at little cost. */
function hasNativeOrder(keys: readonly unknown[]): boolean {
  return typeof keys[0] === "number"
    ? keys.every((key) => typeof key === "number" && !Number.isNaN(key))
    : keys.every((key) => typeof key === "string" && key.length < 256 && !SURROGATE.test(key));
}

/** Comparing arrays or hashes reads their parts, which may have to be waited for. */
function mergeSort(indexes: number[], keys: readonly unknown[], context: Context): MaybePromise<number[]> {
  if (indexes.length < 2) return indexes;
  const halves = [indexes.slice(0, indexes.length >> 1), indexes.slice(indexes.length >> 1)];
  const merge = ([left = [], right = []]: number[][]): MaybePromise<number[]> => {
    let [nextLeft, nextRight] = [0, 0];
    return mapEach(indexes, () => {
      const [first, second] = [left[nextLeft], right[nextRight]];
      const result = first === undefined ? 1 : second === undefined ? -1 : order(keys[first], keys[second], context);
      return after(result, (sign) => (sign <= 0 ? left[nextLeft++] : right[nextRight++]) as number);
    });
  };
  return after(
    mapEach(halves, (half) => mergeSort(half, keys, context)),
    merge,
  );
}

/** A promise only for keys that have parts. */
function order(left: unknown, right: unknown, context: Context): MaybePromise<number> {
  if (isNil(left) || isNil(right)) return Number(isNil(left)) - Number(isNil(right));
  return compareKeys(left, right, context);
}

function compareKeys(left: unknown, right: unknown, context: Context): MaybePromise<number> {
  if (typeof left === "string" && typeof right === "string") {
    context.work(16 + Math.min(left.length, right.length));
    return compareText(left, right);
  }
  context.work(16);
  if (left === right) return 0;
  if (Array.isArray(left) && Array.isArray(right)) return compareArrays(left, right, context);
  return compare(left, right) ?? after(equals(left, right, context), requireEqual);
}

function compareArrays(left: readonly unknown[], right: readonly unknown[], context: Context): MaybePromise<number> {
  let result = 0;
  const differs = (item: unknown, index: number): MaybePromise<boolean> =>
    index >= right.length ||
    after(
      mapEach([item, right[index]], (part) => adopt(part, context)),
      ([mine, theirs]) =>
        after(compareKeys(mine, theirs, context), (sign) => {
          result = sign;
          return sign !== 0;
        }),
    );
  return after(findIndex(left, differs), () => result || left.length - right.length);
}

function requireEqual(isEqual: boolean): 0 {
  if (!isEqual) throw new LiquidError("invalid-argument", "cannot sort values of incompatible types");
  return 0;
}

function foldCase(text: string, context: Context): string {
  context.allocate(text.length);
  return /[\u0080-\uFFFF]/.test(text)
    ? text.replace(/[A-Z]+/g, (letters) => letters.toLowerCase())
    : text.toLowerCase();
}
