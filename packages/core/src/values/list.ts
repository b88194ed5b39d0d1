import { LiquidError } from "../errors/liquid-error.js";
import { sizeOf } from "../render/budget.js";
import type { Context } from "../render/context.js";
import { adopt, isPlain } from "./adopt.js";
import { hashKeys, isHash } from "./hash.js";
import { asCollection } from "./iterable.js";
import { after, forEach, itemAt, type MaybePromise, type Sequence } from "./maybe-promise.js";
import { member } from "./property.js";
import { Range } from "./range.js";
import { unwrapSafe } from "./safe-string.js";

/**
 * The items that a loop visits, not yet adopted, from index `from` up to but not including `to`. A hash gives its
 * pairs, and text is a single item whatever the bounds. A value with no items gives `undefined`.
 */
export function toSequence(
  input: unknown,
  context: Context,
  from = 0,
  to = Infinity,
): MaybePromise<Sequence | undefined> {
  const start = Math.max(from, 0);
  const end = Math.max(to, start);
  if (Array.isArray(input)) return start === 0 && end >= input.length ? input : window(input, start, end);
  const value = unwrapSafe(input);
  if (typeof value === "string") return value === "" ? [] : [value];
  if (value instanceof Range) return window({ length: Number(value.size), at: (index) => value.at(index) }, start, end);
  const collection = asCollection(value, context);
  if (collection) return collection.fetch(context, start, end === Infinity ? undefined : end - start);
  if (!isHash(value)) return undefined;
  const keys = hashKeys(value);
  context.work(keys.length * 64);
  const pair = (key: unknown): unknown => after(member(value, key, context), (entry) => [key, entry]);
  return window({ length: keys.length, at: (index) => pair(keys[index]) }, start, end);
}

function window(items: Sequence, start: number, end: number): Sequence {
  return { length: Math.max(0, Math.min(end, items.length) - start), at: (index) => itemAt(items, start + index) };
}

/**
 * The items that a list filter works on, adopted: nested arrays are flattened, nil has none, and
 * any other value is its only item. The result may be the host's own array, so never change it.
 */
export function toList(value: unknown, context: Context): MaybePromise<readonly unknown[]> {
  if (Array.isArray(value)) return flatten(value, context);
  if (value === null || value === undefined) return [];
  if (value instanceof Range) {
    const length = Number(value.size);
    context.allocateItems(length);
    context.allocate(length * Math.max(sizeOf(value.first), sizeOf(value.last)));
    const items = new Array<unknown>(length);
    for (let index = 0; index < length; index++) items[index] = value.at(index);
    return items;
  }
  const collection = asCollection(value, context);
  if (collection) return after(collection.fetch(context), (items) => flatten(items, context));
  // A list can keep a value alive where the namespace limit does not see it.
  context.allocate(sizeOf(value));
  return [value];
}

function flatten(items: readonly unknown[], context: Context): MaybePromise<readonly unknown[]> {
  context.work(items.length * 8);
  let index = 0;
  while (index < items.length && isSettledLeaf(items[index])) index++;
  if (index === items.length) return items;
  const flat: unknown[] = [];
  return after(
    eachLeaf(items, context, (leaf) => context.reserveItems(flat.push(leaf))),
    () => flat,
  );
}

function isSettledLeaf(item: unknown): boolean {
  if (typeof item === "object") return item === null || (!Array.isArray(item) && isPlain(item));
  return typeof item === "string" || typeof item === "number" || typeof item === "boolean" || typeof item === "bigint";
}

/** Visits what is not an array, at any depth of the array. */
export function eachLeaf(
  items: readonly unknown[],
  context: Context,
  visit: (leaf: unknown) => unknown,
  ancestors: Set<unknown> = new Set(),
): MaybePromise<unknown> {
  if (ancestors.has(items)) throw new LiquidError("invalid-argument", "tried to flatten recursive array");
  context.work(64 + items.length * 8);
  ancestors.add(items);
  const visitItem = (item: unknown): unknown =>
    Array.isArray(item) ? eachLeaf(item, context, visit, ancestors) : visit(item);
  return after(
    forEach(items, (item) => after(adopt(item, context), visitItem)),
    () => ancestors.delete(items),
  );
}
