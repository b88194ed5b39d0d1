import { type Context, defineFilter, type MaybePromise, type Plugin } from "@decant/core";
import {
  after,
  isNumeric,
  Lambda,
  magnitude,
  mapEach,
  member,
  parseNumber,
  plainValue,
  toText,
} from "@decant/core/values";
import { single } from "./single.js";

type Key = readonly (number | bigint)[];

export const sortNumeric: () => Plugin = single(
  defineFilter({
    name: "sort_numeric",
    description: "Sorts items, or by a property of theirs, by the integers in their text. Those without any come last.",
    example: ["{{ 'v1.10,v1.2,next' | split: ',' | sort_numeric | join }}", "v1.2 v1.10 next"],
    input: "list",
    parameters: [{ name: "property", type: "any", optional: true }],
    returns: "list",
    apply(items, property, context) {
      const subject = (item: unknown, index: number): unknown =>
        property instanceof Lambda
          ? property.call(item, index)
          : property === undefined || property === null
            ? item
            : member(item, property, context);
      const keys = mapEach(items, (item, index) => after(subject(item, index), (value) => keyOf(value, context)));
      return after(keys, (settled) => {
        const order = [...settled.keys()].sort((left, right) =>
          compareKeys(settled[left] as Key, settled[right] as Key, context),
        );
        return order.map((index) => items[index]);
      });
    },
  }),
);

export default sortNumeric;

function keyOf(input: unknown, context: Context): MaybePromise<Key> {
  const value = plainValue(input);
  if (isNumeric(value)) return [magnitude(value)];
  return after(toText(value, context), (text) => {
    context.retain(text.length * 8);
    return text.match(/-?\d+/g)?.map((digits) => magnitude(parseNumber(digits))) ?? [Infinity];
  });
}

function compareKeys(left: Key, right: Key, context: Context): number {
  context.work(16 * left.length);
  for (let index = 0; index < left.length && index < right.length; index++) {
    const [mine, theirs] = [left[index] as number, right[index] as number];
    if (mine !== theirs) return mine < theirs ? -1 : 1;
  }
  return left.length - right.length;
}
