// Filters that take text as readily as lists.
import { defineFilter } from "@decant/core";
import {
  after,
  asCollection,
  characterCount,
  firstOf,
  lastOf,
  sizeOf,
  sliceCharacters,
  toInteger,
  toText,
} from "@decant/core/values";
import { isNil } from "./select.js";

export const size = defineFilter({
  name: "size",
  description: "The number of characters, items or entries.",
  example: ["{{ 'café' | size }}", "4"],
  input: "any",
  returns: "integer",
  apply: (input, context) => sizeOf(input, context) ?? 0,
});

export const first = defineFilter({
  name: "first",
  description: "The first item or character, or the first entry of a hash as a pair.",
  example: ["{{ (3..5) | first }}", "3"],
  input: "any",
  returns: "any",
  apply: firstOf,
});

export const last = defineFilter({
  name: "last",
  description: "The last item or character.",
  example: ["{{ 'tea' | last }}", "a"],
  input: "any",
  returns: "any",
  apply: lastOf,
});

export const slice = defineFilter({
  name: "slice",
  description: "Part of an array or of text. A negative offset counts from the end.",
  example: ["{{ 'teapot' | slice: -3, 2 }}", "po"],
  input: "any",
  parameters: [
    { name: "offset", type: "integer" },
    { name: "length", type: "any", default: 1 },
  ],
  returns: "any",
  apply(input, offset, requested, context) {
    const length = Math.max(0, isNil(requested) || requested === false ? 1 : Number(toInteger(requested)));
    /** Where the part starts, or the end if that lies before the first item. */
    const startIn = (count: number): number => (offset >= 0 ? offset : offset + count < 0 ? count : offset + count);

    if (Array.isArray(input)) return input.slice(startIn(input.length), startIn(input.length) + length);
    const collection = asCollection(input, context);
    if (collection)
      return after(offset < 0 ? collection.size(context) : 0, (count) =>
        collection.fetch(context, startIn(count), length),
      );
    return after(toText(input, context), (text) =>
      sliceCharacters(text, startIn(offset < 0 ? characterCount(text) : 0), length),
    );
  },
});
