import { type Context, defineFilter, type FilterDefinition, type MaybePromise } from "@decant/core";
import { after, equals, findIndex, isBlank, mapEach, member, toText } from "@decant/core/values";
import { hashOf, isNil, itemsOf } from "../operands.js";
import { entriesOf } from "../snapshot.js";

type Test = (item: unknown) => MaybePromise<boolean>;

const CONDITIONS = {
  name: "conditions",
  type: "any",
  optional: true,
  keys: [],
  description: "The value that each property must have, as named arguments or a hash",
} as const;

/** Calls `use` with the items, and a test of whether an item meets all the conditions. */
function meeting(
  array: unknown,
  conditions: unknown,
  context: Context,
  use: (items: unknown[], meets: Test) => unknown,
): unknown {
  return after(entriesOf(hashOf(conditions), context), (entries) => {
    const meets: Test = (item) => {
      context.work(64 * entries.length);
      const unmet = findIndex(entries, ([key, wanted]) =>
        after(member(item, key, context), (value) => after(equals(value, wanted, context), (same) => !same)),
      );
      return after(unmet, (index) => index === -1);
    };
    return after(itemsOf(array, context), (items) => use(items, meets));
  });
}

function without(items: readonly unknown[], test: Test): MaybePromise<unknown[]> {
  return after(mapEach(items, test), (passes) => items.filter((_item, index) => !passes[index]));
}

function positionOf(array: unknown, wanted: unknown, context: Context): MaybePromise<number> {
  return after(itemsOf(array, context), (items) => findIndex(items, (item) => equals(item, wanted, context)));
}

const arraySelect = defineFilter({
  name: "array_select",
  aliases: ["select"],
  description: "The items whose properties have all the given values.",
  example: [`{{ '[{"n": 1}, {"n": 2}]' | parse_json | array_select: n: 2 | json }}`, '[{"n":2}]'],
  input: "any",
  parameters: [CONDITIONS],
  returns: "list",
  apply: (array, conditions, context) =>
    meeting(array, conditions, context, (items, meets) => without(items, (item) => after(meets(item), (is) => !is))),
});

const arrayReject = defineFilter({
  name: "array_reject",
  aliases: ["reject"],
  overrides: true,
  description: "The items that `array_select` leaves out. It takes the place of the standard `reject`.",
  example: [`{{ '[{"n": 1}, {"n": 2}]' | parse_json | array_reject: n: 2 | json }}`, '[{"n":1}]'],
  input: "any",
  parameters: [CONDITIONS],
  returns: "list",
  apply: (array, conditions, context) => meeting(array, conditions, context, without),
});

const arrayDetect = defineFilter({
  name: "array_detect",
  aliases: ["detect"],
  description: "The first item whose properties have all the given values, or nil.",
  example: [`{{ '[{"n": 1}, {"n": 2}]' | parse_json | array_detect: n: 2 | json }}`, '{"n":2}'],
  input: "any",
  parameters: [CONDITIONS],
  returns: "any",
  apply: (array, conditions, context) =>
    meeting(array, conditions, context, (items, meets) => after(findIndex(items, meets), (at) => items[at] ?? null)),
});

const arrayFindIndex = defineFilter({
  name: "array_find_index",
  description: "The indexes of all the items whose properties have the given values.",
  example: [`{{ '[{"n": 2}, {"n": 1}, {"n": 2}]' | parse_json | array_find_index: n: 2 | join }}`, "0 2"],
  input: "any",
  parameters: [{ ...CONDITIONS, optional: false }],
  returns: "list",
  apply: (array, conditions, context) =>
    meeting(array, conditions, context, (items, meets) =>
      after(mapEach(items, meets), (passes) => [...passes.keys()].filter((index) => passes[index])),
    ),
});

const arrayAny = defineFilter({
  name: "array_any",
  aliases: ["any"],
  description: "Whether an item has the same text as the query, so that `1` finds `'1'`.",
  example: ["{{ (1..3) | array_any: '2' }}", "true"],
  input: "any",
  parameters: [{ name: "query", type: "string", default: "true" }],
  returns: "boolean",
  apply(array, query, context) {
    const isWanted: Test = (item) => after(toText(item, context), (text) => equals(text, query, context));
    return after(itemsOf(array, context), (items) => after(findIndex(items, isWanted), (index) => index !== -1));
  },
});

const arrayInclude = defineFilter({
  name: "array_include",
  aliases: ["is_included_in_array"],
  description: "Whether an item equals the value. Deprecated in favour of `array_any`.",
  deprecated: { replacement: "array_any" },
  example: ["{{ (1..3) | array_include: 2 }}", "true"],
  input: "any",
  parameters: [{ name: "value", type: "any" }],
  returns: "boolean",
  apply: (array, value, context) => after(positionOf(array, value, context), (index) => index !== -1),
});

const arrayIndexOf = defineFilter({
  name: "array_index_of",
  description: "The index of the first item that equals the value, or nil.",
  example: ["{{ (5..9) | array_index_of: 7 }}", "2"],
  input: "any",
  parameters: [{ name: "value", type: "any" }],
  returns: "integer",
  apply: (array, value, context) => after(positionOf(array, value, context), (index) => (index === -1 ? null : index)),
});

const arrayDelete = defineFilter({
  name: "array_delete",
  description: "A copy of the array without the items that equal the value.",
  example: ["{{ 'a,b,a' | split: ',' | array_delete: 'a' | join }}", "b"],
  input: "any",
  parameters: [{ name: "value", type: "any" }],
  returns: "list",
  apply: (array, value, context) =>
    after(itemsOf(array, context), (items) => without(items, (item) => equals(item, value, context))),
});

const arrayCompact = defineFilter({
  name: "array_compact",
  aliases: ["compact"],
  overrides: true,
  description:
    "Leaves out the items that are blank, or whose property is. It takes the place of the standard `compact`.",
  example: [`{{ '["a", " ", null, false, [], 0]' | parse_json | array_compact | json }}`, '["a",0]'],
  input: "any",
  parameters: [{ name: "property", type: "any", optional: true }],
  returns: "list",
  apply(array, property, context) {
    const isLeftOut: Test = (item) =>
      after(isNil(property) ? item : member(item, property, context), (value) => isBlank(value, context));
    return after(itemsOf(array, context), (items) => without(items, isLeftOut));
  },
});

export const SEARCHING: readonly FilterDefinition[] = [
  ...[arraySelect, arrayReject, arrayDetect, arrayFindIndex],
  ...[arrayAny, arrayInclude, arrayIndexOf, arrayDelete, arrayCompact],
];
