import { type Context, defineFilter, type FilterDefinition, type MaybePromise } from "@decant/core";
import { adopt, after, findIndex, isTruthy, mapEach, plainValue, toSequence } from "@decant/core/values";
import { readPath } from "../syntax/paths.js";
import { toHost } from "../values/host.js";
import { itemsOf, keysOf } from "./standard.js";

type Read = (item: unknown) => unknown;

function editing(
  name: string,
  description: string,
  edit: (items: readonly unknown[], item: unknown) => unknown[],
): FilterDefinition {
  return defineFilter({
    name,
    description,
    input: "any",
    parameters: [{ name: "item", type: "any", optional: true }],
    returns: "list",
    apply(input, item, context) {
      const items = itemsOf(input, context);
      context.reserveItems(items.length + 1);
      context.retain(typeof item === "string" ? item.length : 8);
      return edit(items, toHost(item, context));
    },
  });
}

function withExpression(
  name: string,
  description: string,
  apply: (input: unknown, read: Read, context: Context) => unknown,
): FilterDefinition {
  return defineFilter({
    name,
    description,
    input: "any",
    parameters: [
      { name: "variable", type: "string" },
      { name: "expression", type: "string" },
    ],
    returns: "any",
    apply(input, variable, expression, context) {
      const lambda = context.lambda([variable], expression);
      return apply(input, (item) => after(adopt(item, context), (value) => lambda.call(value)), context);
    },
  });
}

/** Only `true` and `false` count: an expression that gives any other value keeps no item. */
function keeping(answer: boolean): (input: unknown, read: Read, context: Context) => unknown {
  return (input, read, context) => {
    const items = itemsOf(input, context);
    return after(mapEach(items, read), (answers) => items.filter((_item, index) => answers[index] === answer));
  };
}

function search(input: unknown, read: Read, context: Context): MaybePromise<number> {
  return findIndex(itemsOf(input, context), (item) => after(read(item), (value) => isTruthy(value) && Boolean(value)));
}

function group(input: unknown, read: Read, context: Context): unknown {
  return after(toSequence(plainValue(input), context), (sequence = []) => {
    context.reserveItems(sequence.length * 4);
    const items = Array.from({ length: sequence.length }, (_, index) => sequence.at(index));
    return after(mapEach(items, read), (names) => {
      const groups = new Map<unknown, { name: unknown; items: unknown[] }>();
      for (const [index, given] of names.entries()) {
        const name = toHost(given, context);
        const found = groups.get(name) ?? { name, items: [] };
        groups.set(name, found);
        found.items.push(items[index]);
      }
      return [...groups.values()];
    });
  });
}

export const listFilters: readonly FilterDefinition[] = [
  editing("push", "The items, and then one more.", (items, item) => [...items, item]),
  editing("unshift", "One more item, and then the others.", (items, item) => [item, ...items]),
  editing("pop", "All items but the last.", (items) => items.slice(0, -1)),
  editing("shift", "All items but the first.", (items) => items.slice(1)),
  withExpression("where_exp", "The items for which the expression is true.", keeping(true)),
  withExpression("reject_exp", "The items for which the expression is false.", keeping(false)),
  withExpression("has_exp", "Whether the expression holds for any item.", (input, read, context) =>
    after(search(input, read, context), (index) => index !== -1),
  ),
  withExpression("find_exp", "The first item for which the expression holds.", (input, read, context) =>
    after(search(input, read, context), (index) => itemsOf(input, context)[index]),
  ),
  withExpression("find_index_exp", "The index of the first item for which it holds.", (input, read, context) =>
    after(search(input, read, context), (index) => (index === -1 ? null : index)),
  ),
  withExpression("group_by_exp", "Groups with a `name` and `items`, by the value of the expression.", group),
  defineFilter({
    name: "group_by",
    description: "Groups with a `name` and `items`, by the value of a property.",
    input: "any",
    parameters: [{ name: "property", type: "string" }],
    returns: "list",
    apply(input, property, context) {
      const keys = keysOf(property);
      const read: Read = (item) => {
        context.work(64 * keys.length);
        return readPath(adopt(item, context), keys, context);
      };
      return group(input, read, context);
    },
  }),
  defineFilter({
    name: "sample",
    description: "An item or a character at random, or a list of as many as are asked for.",
    input: "any",
    parameters: [{ name: "count", type: "integer", default: 1 }],
    returns: "any",
    apply(input, count, context) {
      const items = typeof input === "string" ? input : itemsOf(input, context);
      context.allocateItems(items.length);
      const left = [...items];
      const picked: unknown[] = [];
      while (picked.length < count && left.length > 0) {
        const index = Math.floor(Math.random() * left.length);
        picked.push(left[index]);
        left[index] = left.at(-1);
        left.pop();
      }
      return count === 1 ? picked[0] : picked;
    },
  }),
];
