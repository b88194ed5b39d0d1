import { Collection, type Context, defineFilter, LiquidError, type MaybePromise } from "@decant/core";
import { adopt, after, compare, compareText, equals, mapEach, toList, toText, unwrapSafe } from "@decant/core/values";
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
      mapEach(keys, (key) => (isNil(key) ? null : after(toText(key, context), fold)));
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
function arrange(items: readonly unknown[], keys: readonly unknown[], context: Context): unknown[] {
  const indexes = items.map((_item, index) => index);
  if (items.length > FEW) indexes.sort((left, right) => order(keys[left], keys[right], context));
  else {
    for (let next = 1; next < indexes.length; next++) {
      let low = 0;
      for (let high = next; low < high; ) {
        const middle = (low + high) >> 1;
        if (order(keys[next], keys[indexes[middle] as number], context) < 0) high = middle;
        else low = middle + 1;
      }
      for (let at = next; at > low; at--) indexes[at] = indexes[at - 1] as number;
      indexes[low] = next;
    }
  }
  return indexes.map((index) => items[index]);
}

function order(left: unknown, right: unknown, context: Context): number {
  if (isNil(left) || isNil(right)) return Number(isNil(left)) - Number(isNil(right));
  const result = compareKeys(left, right, context);
  if (result === undefined) throw new LiquidError("invalid-argument", "cannot sort values of incompatible types");
  return result;
}

function compareKeys(left: unknown, right: unknown, context: Context): number | undefined {
  if (typeof left === "string" && typeof right === "string") {
    context.work(16 + Math.min(left.length, right.length));
    return compareText(left, right);
  }
  context.work(16);
  if (left === right) return 0;
  if (!Array.isArray(left) || !Array.isArray(right))
    return compare(left, right) ?? (equals(left, right, context) === true ? 0 : undefined);
  for (let index = 0; index < left.length && index < right.length; index++) {
    const result = compareKeys(adopt(left[index], context), adopt(right[index], context), context);
    if (result !== 0) return result;
  }
  return left.length - right.length;
}

function foldCase(text: string, context: Context): string {
  context.allocate(text.length);
  return /[\u0080-\uFFFF]/.test(text)
    ? text.replace(/[A-Z]+/g, (letters) => letters.toLowerCase())
    : text.toLowerCase();
}
