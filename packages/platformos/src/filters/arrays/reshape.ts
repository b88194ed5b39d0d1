// Each of these gives a new array, and leaves its input as it is.
import { defineFilter, type FilterDefinition } from "@decant/core";
import { borrowFilter } from "@decant/core/internal";
import { after, plainValue, toList, toText } from "@decant/core/values";
import { standardFilters } from "@decant/standard-filters";
import { invalid, itemsOf, typeName, wrongType } from "../operands.js";

const arrayAdd = defineFilter({
  name: "array_add",
  aliases: ["add_to_array"],
  description: "A copy of the array with one more item at its end.",
  example: ["{{ 'tea' | split: ',' | array_add: 'milk' | join }}", "tea milk"],
  input: "any",
  parameters: [{ name: "item", type: "any" }],
  returns: "list",
  apply: (array, item, context) => after(itemsOf(array, context), (items) => items.concat([item ?? null])),
});

const arrayPrepend = defineFilter({
  name: "array_prepend",
  aliases: ["prepend_to_array"],
  description: "A copy of the array with one more item at its start.",
  example: ["{{ 'tea' | split: ',' | array_prepend: 'milk' | join }}", "milk tea"],
  input: "any",
  parameters: [{ name: "item", type: "any" }],
  returns: "list",
  apply: (array, item, context) => after(itemsOf(array, context), (items) => [item ?? null, ...items]),
});

const arrayDeleteAt = defineFilter({
  name: "array_delete_at",
  description: "A copy of the array without the item at the index. A negative index counts from the end.",
  example: ["{{ (1..3) | array_delete_at: -1 | join }}", "1 2"],
  input: "any",
  parameters: [{ name: "index", type: "integer" }],
  returns: "list",
  apply: (array, index, context) =>
    after(itemsOf(array, context), (items) => {
      if (index >= -items.length) items.splice(index, 1);
      return items;
    }),
});

const arrayFlatten = defineFilter({
  name: "array_flatten",
  aliases: ["flatten"],
  description: "Puts the items of inner arrays, at any depth, in place of those arrays.",
  example: ["{{ '[1, [2, [3]]]' | parse_json | array_flatten | json }}", "[1,2,3]"],
  input: "any",
  returns: "list",
  apply: (array, context) => after(itemsOf(array, context), (items) => toList(items, context)),
});

const arrayInGroupsOf = defineFilter({
  name: "array_in_groups_of",
  aliases: ["in_groups_of"],
  description: "Cuts the array into groups of one size, and fills up the last with nil.",
  example: ["{{ (1..3) | array_in_groups_of: 2 | json }}", "[[1,2],[3,null]]"],
  input: "any",
  parameters: [{ name: "size", type: "integer" }],
  returns: "list",
  apply: (array, size, context) =>
    after(itemsOf(array, context), (items) => {
      if (size < 1) throw invalid("The size of a group must be positive");
      const count = Math.ceil(items.length / size);
      context.allocateItems(count * size);
      return Array.from({ length: count }, (_, group) =>
        Array.from({ length: size }, (_, place) => items[group * size + place] ?? null),
      );
    }),
});

const arrayLimit = defineFilter({
  name: "array_limit",
  aliases: ["limit"],
  description: "The first items of the array, up to a count.",
  example: ["{{ (1..5) | array_limit: 2 | join }}", "1 2"],
  input: "any",
  parameters: [{ name: "count", type: "integer" }],
  returns: "list",
  apply(array, count, context) {
    if (count < 0) throw invalid("The count cannot be negative");
    return after(itemsOf(array, context), (items) => items.slice(0, count));
  },
});

const arrayRotate = defineFilter({
  name: "array_rotate",
  aliases: ["rotate"],
  description: "Moves items from the start of the array to its end, or the other way for a negative count.",
  example: ["{{ (1..4) | array_rotate | join }}", "2 3 4 1"],
  input: "any",
  parameters: [{ name: "count", type: "integer", default: 1 }],
  returns: "list",
  apply: (array, count, context) =>
    after(itemsOf(array, context), (items) => items.splice(count % items.length).concat(items)),
});

const arrayShuffle = defineFilter({
  name: "array_shuffle",
  aliases: ["shuffle_array"],
  description: "The items in a random order.",
  example: ["{{ (1..3) | array_shuffle | sort | join }}", "1 2 3"],
  input: "any",
  returns: "list",
  apply: (array, context) =>
    after(itemsOf(array, context), (items) => {
      for (let last = items.length - 1; last > 0; last--) {
        const other = Math.floor(Math.random() * (last + 1));
        [items[last], items[other]] = [items[other], items[last]];
      }
      return items;
    }),
});

const standardSplit = borrowFilter(standardFilters(), "split");

const split = defineFilter({
  name: "split",
  overrides: true,
  description: "Cuts text at each separator, as in standard Liquid. An array stays as it is, and a hash is an error.",
  example: ["{{ 'a,b' | split: ',' | split: ',' | size }}", "2"],
  input: "any",
  parameters: [{ name: "separator", type: "string" }],
  returns: "list",
  apply(input, separator, context) {
    if (Array.isArray(plainValue(input))) return input;
    if (typeName(input) === "Hash") throw wrongType("text or an array", input);
    return after(toText(input, context), (text) => standardSplit(text, separator, context));
  },
});

export const RESHAPING: readonly FilterDefinition[] = [
  ...[arrayAdd, arrayPrepend, arrayDeleteAt, arrayFlatten, arrayInGroupsOf],
  ...[arrayLimit, arrayRotate, arrayShuffle, split],
];
