import { type Context, defineFilter, type MaybePromise } from "@decant/core";
import { borrowFilter } from "@decant/core/internal";
import { after, findIndex, isHash, isTime, isTruthy, mapEach, toText } from "@decant/core/values";
import { standardFilters } from "@decant/standard-filters";
import { MARKER } from "../older-liquid.js";
import { isNil } from "../values/fields.js";
import { itemsOf, selector, valuesOf } from "./items.js";

const date = borrowFilter(standardFilters(), "date");

type Test = (item: unknown) => unknown;
type Search = (items: readonly unknown[], test: Test) => unknown;

const all: Search = (items, test) =>
  after(mapEach(items, test), (results) => items.filter((_item, index) => isTruthy(results[index])));

const first: Search = (items, test) =>
  after(
    findIndex(items, (item) => after(test(item), isTruthy)),
    (index) => items[index] ?? null,
  );

function byProperty(search: Search): (input: unknown, path: unknown, wanted: unknown, context: Context) => unknown {
  return (input, path, wanted, context) => {
    if (!isTruthy(path) || Array.isArray(wanted) || isHash(wanted)) return input;
    const texts = mapEach([path, wanted], (value) => toText(value, context));
    return after(texts, ([name = "", text = ""]) => {
      const select = selector(name, context);
      const matches = (value: unknown): unknown => {
        if (isNil(wanted)) return isNil(value);
        if (typeof value === "string") return value === text;
        return after(textsOf(value, context), (parts) =>
          wanted === MARKER ? parts.join("") === "" : parts.includes(text),
        );
      };
      return after(valuesOf(input, context), (items) =>
        items ? search(items, (item) => after(select(item), matches)) : input,
      );
    });
  };
}

function textsOf(value: unknown, context: Context): MaybePromise<string[]> {
  if (isNil(value)) return [];
  // To Ruby a time is a list of its parts, and themes use that to find the posts of a year.
  if (isTime(value)) return (date(value, "%-S %-M %-H %-d %-m %Y %w %-j %Z", context) as string).split(" ");
  return after(itemsOf(value, context), (items = [value]) => mapEach(items, (item) => toText(item, context)));
}

function byExpression(search: Search): (input: unknown, variable: string, text: string, context: Context) => unknown {
  return (input, variable, text, context) =>
    after(valuesOf(input, context), (items) => {
      if (!items) return input;
      const condition = context.lambda([variable], text);
      return search(items, (item) => condition.call(item));
    });
}

const PROPERTY = [
  { name: "property", type: "any" },
  { name: "value", type: "any" },
] as const;

export const EXPRESSION = [
  { name: "variable", type: "string" },
  { name: "expression", type: "string" },
] as const;

export const where = defineFilter({
  name: "where",
  description:
    "The items whose property, as text, is the value or is a list that holds it. The property may be a path with dots, and the value `nil` or `empty`.",
  example: ["{{ 'tea,milk' | split: ',' | group_by: 'ea' | where: 'name', 'ea' | map: 'items' }}", "tea"],
  input: "any",
  parameters: PROPERTY,
  returns: "list",
  overrides: true,
  apply: byProperty(all),
});

export const find = defineFilter({
  name: "find",
  description: "The first item that `where` would keep, or nil.",
  example: ["{{ 'tea,milk' | split: ',' | group_by: 'ea' | find: 'name', empty | map: 'items' }}", "milk"],
  input: "any",
  parameters: PROPERTY,
  returns: "any",
  overrides: true,
  apply: byProperty(first),
});

export const whereExp = defineFilter({
  name: "where_exp",
  description: "The items for which a condition holds.",
  example: ["{{ (1..5) | where_exp: 'n', 'n > 1 and n < 4' | join }}", "2 3"],
  input: "any",
  parameters: EXPRESSION,
  returns: "list",
  apply: byExpression(all),
});

export const findExp = defineFilter({
  name: "find_exp",
  description: "The first item for which a condition holds, or nil.",
  example: ["{{ (1..5) | find_exp: 'n', 'n > 3' }}", "4"],
  input: "any",
  parameters: EXPRESSION,
  returns: "any",
  apply: byExpression(first),
});
