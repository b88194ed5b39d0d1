import { type Context, defineFilter, type FilterDefinition, type MaybePromise } from "@decant/core";
import { after, hashFrom, inspect, mapEach, member, plainValue } from "@decant/core/values";
import { isNil, itemsOf, typeName } from "../operands.js";
import { isSettledHash, settledEntries, snapshot } from "../snapshot.js";

/** Text that two values share if Ruby's `eql?` holds: `1`, `1.0` and `'1'` differ, and the order of keys does not count. */
function identity(input: unknown, context: Context): MaybePromise<string> {
  const value = plainValue(input);
  if (typeof value === "string") {
    context.work(64 + value.length);
    return `'${value}`;
  }
  if (typeof value !== "object") return inspect(value, context);
  const spelled = after(snapshot(value, context), (copy) => inspect(withSortedKeys(copy), context));
  return after(spelled, (text) => {
    context.allocate(text.length);
    return text;
  });
}

function withSortedKeys(value: unknown): unknown {
  if (Array.isArray(value)) return value.map(withSortedKeys);
  if (!isSettledHash(value)) return value;
  const entries = settledEntries(value).sort(([left], [right]) => (left < right ? -1 : 1));
  return hashFrom(entries.map(([key, inner]) => [key, withSortedKeys(inner)]));
}

/** Keeps the items of the array that pass the test, which sees an item's identity and those of the other array. */
function sifted(
  array: unknown,
  other: unknown,
  context: Context,
  test: (others: Set<string>, own: string) => boolean,
): unknown {
  const identities = (items: unknown[]): MaybePromise<string[]> => mapEach(items, (item) => identity(item, context));
  return after(after(itemsOf(other, context), identities), (theirs) => {
    const others = new Set(theirs);
    return after(itemsOf(array, context), (items) =>
      after(identities(items), (ours) => items.filter((_item, index) => test(others, ours[index] as string))),
    );
  });
}

const arrayIntersect = defineFilter({
  name: "array_intersect",
  aliases: ["intersection"],
  description: "The items that the other array has too, each once.",
  example: ["{{ (1..4) | array_intersect: (3..9) | join }}", "3 4"],
  input: "any",
  parameters: [{ name: "other", type: "any" }],
  returns: "list",
  apply: (array, other, context) => sifted(array, other, context, (others, own) => others.delete(own)),
});

const arraySubtract = defineFilter({
  name: "array_subtract",
  aliases: ["subtract_array"],
  description: "The items that the other array does not have.",
  example: ["{{ (1..4) | array_subtract: (3..9) | join }}", "1 2"],
  input: "any",
  parameters: [{ name: "other", type: "any" }],
  returns: "list",
  apply: (array, other, context) => sifted(array, other, context, (others, own) => !others.has(own)),
});

const arrayUniq = defineFilter({
  name: "array_uniq",
  description: "Keeps the first of the items that are the same, or whose property is. Inner arrays stay whole.",
  example: ["{{ '[[1], [2], [1]]' | parse_json | array_uniq | json }}", "[[1],[2]]"],
  input: "any",
  parameters: [{ name: "property", type: "any", optional: true }],
  returns: "list",
  apply(input, property, context) {
    const isSingle = !["Array", "Range", "NilClass"].includes(typeName(input));
    const identityOf = (item: unknown): MaybePromise<string> =>
      after(isNil(property) ? item : member(item, property, context), (value) => identity(value, context));
    return after(itemsOf(isSingle ? [input] : input, context), (items) =>
      after(mapEach(items, identityOf), (identities) => {
        const unseen = new Set(identities);
        return items.filter((_item, index) => unseen.delete(identities[index] as string));
      }),
    );
  },
});

export const SETS: readonly FilterDefinition[] = [arrayIntersect, arraySubtract, arrayUniq];
