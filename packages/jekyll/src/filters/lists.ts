import { type Context, defineFilter, type FilterDefinition, LiquidError } from "@decant/core";

type Change = (items: readonly unknown[], operand: never) => unknown[];

/** Anything but an array passes as it is. */
function changing(change: Change): (input: unknown, operand: unknown, context: Context) => unknown {
  return (input, operand, context) => {
    if (!Array.isArray(input)) return input;
    context.reserveItems(input.length + 1);
    if (typeof operand === "string") context.allocate(operand.length);
    return change(input, (operand ?? null) as never);
  };
}

function size(count: number): number {
  if (count < 0) throw new LiquidError("invalid-argument", "negative array size");
  return count;
}

const adding = { input: "any", parameters: [{ name: "item", type: "any" }], returns: "list" } as const;
const counting = {
  input: "any",
  parameters: [{ name: "count", type: "integer", default: 1 }],
  returns: "list",
} as const;

export const listFilters: readonly FilterDefinition[] = [
  defineFilter({
    name: "push",
    description: "The array with one more item at its end.",
    example: ["{{ 'a,b' | split: ',' | push: 'c' | join }}", "a b c"],
    ...adding,
    apply: changing((items, item) => [...items, item]),
  }),
  defineFilter({
    name: "unshift",
    description: "The array with one more item at its start.",
    example: ["{{ 'a,b' | split: ',' | unshift: 'c' | join }}", "c a b"],
    ...adding,
    apply: changing((items, item) => [item, ...items]),
  }),
  defineFilter({
    name: "pop",
    description: "The array without its last items.",
    example: ["{{ 'a,b,c' | split: ',' | pop | join }}", "a b"],
    ...counting,
    apply: changing((items, count) => items.slice(0, Math.max(0, items.length - size(count)))),
  }),
  defineFilter({
    name: "shift",
    description: "The array without its first items.",
    example: ["{{ 'a,b,c' | split: ',' | shift: 2 | join }}", "c"],
    ...counting,
    apply: changing((items, count) => items.slice(size(count))),
  }),
  defineFilter({
    name: "sample",
    description: "A random item or, with a count other than 1, an array of them.",
    example: ["{{ 'a,b,c' | split: ',' | sample: 2 | size }}", "2"],
    input: "any",
    parameters: [{ name: "count", type: "any", default: 1 }],
    returns: "any",
    apply(input, requested) {
      if (!Array.isArray(input)) return input;
      const count = /^-?\d+$/.test(String(requested)) ? size(Number(requested)) : 1;
      const items = [...input];
      const drawn = Math.min(count, items.length);
      for (let index = 0; index < drawn; index++) {
        const other = index + Math.floor(Math.random() * (items.length - index));
        [items[index], items[other]] = [items[other], items[index]];
      }
      return count === 1 ? items[0] : items.slice(0, drawn);
    },
  }),
];
