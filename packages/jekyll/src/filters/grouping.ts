import { type Context, defineFilter } from "@decant/core";
import { after, inspect, mapEach, toText } from "@decant/core/values";
import { itemsOf, selector } from "./items.js";
import { EXPRESSION } from "./search.js";

interface Group {
  readonly name: unknown;
  readonly items: unknown[];
  size: number;
}

/** About what a group takes, besides its items and its name. */
const GROUP_SIZE = 128;

function grouped(input: unknown, context: Context, namer: () => (item: unknown) => unknown): unknown {
  return after(itemsOf(input, context), (items) => {
    if (!items) return input;
    const nameOf = namer();
    const groups = new Map<string, Group>();
    const place = (item: unknown, name: unknown, identity: string): void => {
      if (!groups.has(identity)) {
        context.reserve(groups.size * GROUP_SIZE);
        context.allocate(identity.length);
        groups.set(identity, { name: name ?? null, items: [], size: 0 });
      }
      const group = groups.get(identity) as Group;
      group.size = group.items.push(item);
    };
    const placed = mapEach(items, (item) =>
      after(nameOf(item), (name) => after(inspect(name, context), (identity) => place(item, name, identity))),
    );
    return after(placed, () => {
      context.allocate(groups.size * GROUP_SIZE);
      context.allocateItems(items.length);
      return [...groups.values()];
    });
  });
}

export const groupBy = defineFilter({
  name: "group_by",
  description: "Groups items by the text of a property. A group has a `name`, `items` and a `size`.",
  example: ["{{ 'tea,team,milk' | split: ',' | group_by: 'ea' | map: 'size' | join }}", "2 1"],
  input: "any",
  parameters: [{ name: "property", type: "string" }],
  returns: "list",
  apply: (input, path, context) =>
    grouped(input, context, () => {
      const select = selector(path, context);
      return (item) => after(select(item), (value) => toText(value, context));
    }),
});

export const groupByExp = defineFilter({
  name: "group_by_exp",
  description: "Groups items by the value of an expression, which may have filters.",
  example: ["{{ (1..5) | group_by_exp: 'n', 'n | modulo: 2' | map: 'size' | join }}", "3 2"],
  input: "any",
  parameters: EXPRESSION,
  returns: "list",
  apply: (input, variable, text, context) =>
    grouped(input, context, () => {
      const expression = context.lambda([variable], text);
      return (item) => expression.call(item);
    }),
});
