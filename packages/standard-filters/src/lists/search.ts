import { Collection, type Context, defineFilter, type MaybePromise } from "@decant/core";
import { after, equals, Float, findIndex, isTruthy, plainValue, toList, unwrapSafe } from "@decant/core/values";
import { isNil, isSelectable, select } from "./select.js";

const CONDITION = [
  { name: "property", type: "any" },
  { name: "value", type: "any", optional: true },
] as const;

export const where = defineFilter({
  name: "where",
  description: "The items whose property equals the value or, without a value, is neither nil nor false.",
  example: ["{{ 'tea,milk,team' | split: ',' | where: 'tea' | join }}", "tea team"],
  input: "collection",
  parameters: CONDITION,
  returns: "collection",
  apply(items, property, value, context) {
    if (!(items instanceof Collection)) return keep(items, property, value, true, context);
    const name = unwrapSafe(property);
    const refined = typeof name === "string" ? items.where(name, queryValue(value)) : undefined;
    return refined ?? after(toList(items, context), (list) => keep(list, property, value, true, context));
  },
});

export const reject = defineFilter({
  name: "reject",
  description: "The items that `where` leaves out.",
  example: ["{{ 'tea,milk,team' | split: ',' | reject: 'tea' | join }}", "milk"],
  input: "list",
  parameters: CONDITION,
  returns: "list",
  apply: (items, property, value, context) => keep(items, property, value, false, context),
});

export const find = defineFilter({
  name: "find",
  description: "The first item that `where` would keep, or nil.",
  example: ["{{ 'milk,team' | split: ',' | find: 'tea' }}", "team"],
  input: "list",
  parameters: CONDITION,
  returns: "any",
  apply: (items, property, value, context) =>
    after(firstMatch(items, property, value, context), (index) => (index === null ? null : items[index])),
});

export const findIndexFilter = defineFilter({
  name: "find_index",
  description: "The index of the first item that `where` would keep, or nil.",
  example: ["{{ 'milk,team' | split: ',' | find_index: 'tea' }}", "1"],
  input: "list",
  parameters: CONDITION,
  returns: "integer",
  apply: (items, property, value, context) =>
    after(firstMatch(items, property, value, context), (index) => (index === -1 ? null : index)),
});

export const has = defineFilter({
  name: "has",
  description: "Whether `where` would keep any item.",
  example: ["{{ 'milk,team' | split: ',' | has: 'tea' }}", "true"],
  input: "list",
  parameters: CONDITION,
  returns: "boolean",
  apply: (items, property, value, context) =>
    after(firstMatch(items, property, value, context), (index) => (index === null ? null : index !== -1)),
});

function queryValue(value: unknown): unknown {
  const plain = plainValue(value);
  return plain instanceof Float ? plain.value : (plain ?? undefined);
}

function matches(
  item: unknown,
  index: number,
  property: unknown,
  value: unknown,
  context: Context,
): MaybePromise<boolean> {
  const actual = select(item, property, index, context);
  if (actual instanceof Promise) return actual.then((settled) => isMatch(settled, value, context));
  return isMatch(actual, value, context);
}

function isMatch(actual: unknown, value: unknown, context: Context): MaybePromise<boolean> {
  return isNil(value) ? isTruthy(actual) : equals(actual, value, context);
}

// As in Ruby, a search that meets an item without properties gives nil as a whole.

function firstMatch(
  items: readonly unknown[],
  property: unknown,
  value: unknown,
  context: Context,
): MaybePromise<number | null> {
  const stop = findIndex(
    items,
    (item, index) => !isSelectable(item, property) || matches(item, index, property, value, context),
  );
  return after(stop, (index) => (index === -1 || isSelectable(items[index], property) ? index : null));
}

function keep(
  items: readonly unknown[],
  property: unknown,
  value: unknown,
  wanted: boolean,
  context: Context,
): MaybePromise<unknown[] | null> {
  const kept: unknown[] = [];
  const sift = (item: unknown, isMatching: boolean): false => {
    if (isMatching === wanted) kept.push(item);
    return false;
  };
  const stop = findIndex(
    items,
    (item, index) =>
      !isSelectable(item, property) ||
      after(matches(item, index, property, value, context), (isMatching) => sift(item, isMatching)),
  );
  return after(stop, (index) => (index === -1 ? kept : null));
}
