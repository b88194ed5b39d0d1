import { type Context, defineFilter, type FilterDefinition, type MaybePromise } from "@decant/core";
import { borrowFilter } from "@decant/core/internal";
import { after, compare, hashFrom, isNumeric, mapEach, member, plainValue, toText } from "@decant/core/values";
import { standardFilters } from "@decant/standard-filters";
import { invalid, isNil, itemsOf, typeName, wrongType } from "../operands.js";

function propertyOfEach(items: readonly unknown[], key: unknown, context: Context): MaybePromise<unknown[]> {
  return mapEach(items, (item) => after(member(item, key, context), (value) => value ?? null));
}

const map = defineFilter({
  name: "map",
  overrides: true,
  description: "The property of each item. Items that are nil are left out.",
  example: [`{{ '[{"n": 1}, null, {"n": 2}]' | parse_json | map: 'n' | json }}`, "[1,2]"],
  input: "any",
  parameters: [{ name: "property", type: "any" }],
  returns: "list",
  apply: (array, key, context) =>
    after(itemsOf(typeName(array) === "Hash" ? [array] : array, context), (items) =>
      propertyOfEach(
        items.filter((item) => !isNil(item)),
        key,
        context,
      ),
    ),
});

const arrayMap = defineFilter({
  name: "array_map",
  aliases: ["map_attributes"],
  description: "For each item, an array of the given properties.",
  example: [`{{ '[{"a": 1, "b": 2, "c": 3}]' | parse_json | array_map: 'c', 'a' | json }}`, "[[3,1]]"],
  input: "any",
  parameters: [{ name: "properties", type: "list", rest: true }],
  returns: "list",
  apply: (array, lists, context) =>
    after(itemsOf(array, context), (items) => {
      const keys = lists.flat();
      context.allocateItems(items.length * keys.length);
      return mapEach(items, (item) => mapEach(keys, (key) => after(member(item, key, context), (is) => is ?? null)));
    }),
});

const arrayGroupBy = defineFilter({
  name: "array_group_by",
  aliases: ["group_by"],
  description: "A hash from each value of the property, as text, to the items that have it.",
  example: [`{{ '[{"n": "a"}, {"n": "b"}]' | parse_json | array_group_by: 'n' | hash_keys | join }}`, "a b"],
  input: "any",
  parameters: [{ name: "property", type: "any" }],
  returns: "any",
  apply(array, key, context) {
    const nameOf = (item: unknown): MaybePromise<string> =>
      after(member(item, key, context), (value) => toText(value, context));
    return after(itemsOf(array, context), (items) =>
      after(mapEach(items, nameOf), (names) => {
        context.allocateItems(4 * items.length);
        const groups = new Map<string, unknown[]>();
        for (const [index, name] of names.entries()) {
          context.work(name.length);
          if (!groups.has(name)) groups.set(name, []);
          groups.get(name)?.push(items[index]);
        }
        return hashFrom([...groups]);
      }),
    );
  },
});

const arraySortBy = defineFilter({
  name: "array_sort_by",
  aliases: ["sort_by"],
  description: "Sorts the items by a property. Those without it come last.",
  example: [`{{ '[{"n": 2}, {"n": 1}]' | parse_json | array_sort_by: 'n' | map: 'n' | join }}`, "1 2"],
  input: "any",
  parameters: [{ name: "property", type: "any" }],
  returns: "list",
  apply: (array, key, context) =>
    after(itemsOf(array, context), (items) =>
      after(propertyOfEach(items, key, context), (values) =>
        [...items.keys()].sort((left, right) => order(values[left], values[right], context)).map((at) => items[at]),
      ),
    ),
});

function order(left: unknown, right: unknown, context: Context): number {
  const plain = plainValue(left);
  context.work(typeof plain === "string" ? 64 + plain.length : 64);
  if (left === null || right === null) return Number(left === null) - Number(right === null);
  const result = left === right ? 0 : compare(left, right);
  if (result === undefined) throw invalid(`comparison of ${typeName(left)} with ${typeName(right)} failed`);
  return result;
}

const standardSum = borrowFilter(standardFilters(), "sum");

const arraySum = defineFilter({
  name: "array_sum",
  aliases: ["sum_array"],
  description: "The sum of an array of numbers.",
  example: ["{{ (1..4) | array_sum }}", "10"],
  input: "any",
  returns: "number",
  apply: (array, context) =>
    after(itemsOf(array, context), (items) => {
      for (const item of items) if (!isNumeric(plainValue(item))) throw wrongType("only numbers in the array", item);
      return standardSum(items, undefined, context);
    }),
});

export const PROPERTIES: readonly FilterDefinition[] = [map, arrayMap, arrayGroupBy, arraySortBy, arraySum];
