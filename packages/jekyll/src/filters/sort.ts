import { type Context, Drop, defineFilter, LiquidError } from "@decant/core";
import { after, compare, compareText, mapEach, plainValue } from "@decant/core/values";
import { field, isNil, textOf } from "../values/fields.js";
import { rubySort } from "../values/ruby-sort.js";
import { itemsOf, selector } from "./items.js";

export const sort = defineFilter({
  name: "sort",
  description:
    "Sorts items, or by a property of theirs. Items without it come `first` or `last`. Documents sort by date, and a hash gives its pairs.",
  example: ["{{ 'b,a,C' | split: ',' | sort | join }}", "C a b"],
  input: "any",
  parameters: [
    { name: "property", type: "any", optional: true },
    { name: "nils", type: "string", default: "first" },
  ],
  returns: "list",
  overrides: true,
  apply: (input, property, nils, context) =>
    after(itemsOf(input, context), (items) => {
      if (!items) throw new LiquidError("invalid-argument", `Cannot sort ${isNil(input) ? "nil" : "what is no list"}`);
      if (isNil(property)) return rubySort(items, (left, right) => order(left, right, context) ?? incompatible());
      if (nils !== "first" && nils !== "last")
        throw new LiquidError("invalid-argument", "The place for nil must be 'first' or 'last'");
      return after(mapEach(items, selector(textOf(property, context), context)), (keys) =>
        rubySort([...items.keys()], (left, right) =>
          orderKeys(keys[left], keys[right], nils === "first" ? -1 : 1, context),
        ).map((index) => items[index]),
      );
    }),
});

/** Keys that have no order are compared as text. */
function orderKeys(left: unknown, right: unknown, nilPlace: number, context: Context): number {
  if (isNil(left) || isNil(right)) return nilPlace * (Number(isNil(left)) - Number(isNil(right)));
  return order(left, right, context) ?? compareText(textOf(left, context), textOf(right, context));
}

/** Ruby's `<=>`. */
function order(left: unknown, right: unknown, context: Context): number | undefined {
  context.work(32 + (typeof left === "string" ? left.length : 0));
  if (left === right) return 0;
  if (Array.isArray(left) && Array.isArray(right)) {
    for (let index = 0; index < left.length && index < right.length; index++) {
      const result = order(field(context, left, index), field(context, right, index), context);
      if (result !== 0) return result;
    }
    return left.length - right.length;
  }
  if (!isDocument(left) || !isDocument(right)) return compare(left, right);
  const by = (key: string): number | undefined => compare(field(context, left, key), field(context, right, key));
  return by("date") || by("path");
}

function isDocument(value: unknown): boolean {
  return value instanceof Drop && plainValue(value) === value;
}

function incompatible(): never {
  throw new LiquidError("invalid-argument", "cannot sort values of incompatible types");
}
