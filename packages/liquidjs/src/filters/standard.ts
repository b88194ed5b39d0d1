// Standard filters that take more in LiquidJS. Whatever Ruby takes too goes to the standard one.
import { type Context, Drop, defineFilter, type FilterDefinition } from "@decant/core";
import { adopt, after, equals, mapEach, plainValue, Range, toList } from "@decant/core/values";
import { standardFilters } from "@decant/standard-filters";
import { renderOf } from "../render/render.js";
import { isJsTruthy } from "../syntax/expressions.js";
import { readPath } from "../syntax/paths.js";

/** Takes the converted operands, and then the context. */
type Apply = (...operands: unknown[]) => unknown;

export function standardFilter(name: string): Omit<FilterDefinition, "apply"> & { readonly apply: Apply } {
  return standardFilters().filters?.find((filter) => filter.name === name) as never;
}

/** The keys of `a.b[0]["c"]`. */
export function keysOf(path: string): string[] {
  return Array.from(
    path.matchAll(/"([^"]*)"|'([^']*)'|[^.[\]"']+/g),
    ([whole, double, single]) => double ?? single ?? whole,
  );
}

/** Where the property is a path, the standard filter works on the values at its end, each beside its item. */
function withPaths(name: string, result: "items" | "item" | "other"): FilterDefinition {
  const standard = standardFilter(name);
  const isSearch = standard.parameters?.length === 2;
  const itemOf = (pair: unknown): unknown => (pair as { item: unknown } | null)?.item;
  const apply = (input: unknown, property: unknown, ...rest: unknown[]): unknown => {
    const context = rest.at(-1) as Context;
    const { jekyllWhere, jsTruthy } = renderOf(context).engine.liquid.options;
    const hasRules = isSearch && (jekyllWhere || jsTruthy);
    if (typeof property !== "string" || !(hasRules || /[.[]|^(?:length|size|first|last)$/.test(property)))
      return standard.apply(input, property, ...rest);
    const keys = keysOf(property);
    const pair = (item: unknown): unknown => {
      context.work(64 * keys.length);
      const key = after(readPath(item, keys, context), (value) =>
        hasRules ? searched(value, rest[0], context) : value,
      );
      return after(key, (settled) => ({ key: settled, item }));
    };
    const pairs = after(toList(input, context), (items) => mapEach(items, pair));
    return after(
      after(pairs, (list) => standard.apply(list, "key", ...rest)),
      (found) =>
        result === "other" ? found : result === "item" ? itemOf(found) : (found as unknown[] | null)?.map(itemOf),
    );
  };
  return { ...standard, overrides: true, apply };
}

/** What a search is to see of an item's value, under the options `jsTruthy` and `jekyllWhere`. */
function searched(value: unknown, wanted: unknown, context: Context): unknown {
  const { jekyllWhere, jsTruthy } = renderOf(context).engine.liquid.options;
  if (wanted === undefined) return jsTruthy ? isJsTruthy(value, context) : value;
  if (!jekyllWhere || !Array.isArray(value)) return value;
  const matches = mapEach(value, (item) => after(adopt(item, context), (each) => equals(each, wanted, context)));
  return after(matches, (answers) => (answers.includes(true) ? wanted : null));
}

function stripping(name: string, start: boolean, end: boolean): FilterDefinition {
  const standard = standardFilter(name);
  return defineFilter({
    name,
    description: `${standard.description} With an argument, it removes those characters.`,
    overrides: true,
    input: "string",
    parameters: [{ name: "characters", type: "string", default: "" }],
    returns: "string",
    apply(text, characters, context) {
      if (characters === "") return standard.apply(text, context);
      context.reserveItems(text.length);
      context.work(16 * (text.length + characters.length));
      const unwanted = new Set(characters);
      const all = [...text];
      const isKept = (character: string): boolean => !unwanted.has(character);
      const [first, last] = [all.findIndex(isKept), all.findLastIndex(isKept)];
      return first === -1 ? "" : all.slice(start ? first : 0, end ? last + 1 : undefined).join("");
    },
  });
}

/** Whether reading all of the values would run a function or a getter of the program. */
function holdsCode(values: readonly unknown[], context: Context): boolean {
  const found = new Set(values);
  for (const value of found) {
    if (typeof value === "function") return true;
    if (typeof value !== "object" || value === null || value instanceof Drop || ArrayBuffer.isView(value)) continue;
    const fields = Object.values(Object.getOwnPropertyDescriptors(value));
    context.work(200 * (fields.length + 1));
    for (const field of fields) if (field.enumerable) found.add(field.get ?? field.value);
  }
  return false;
}

const uniq = standardFilter("uniq");
const concat = standardFilter("concat");
const dividedBy = standardFilter("divided_by");
const floor = standardFilter("floor");
const fallback = standardFilter("default");

/** Nil has no items, and any other value that is no list is its only item. Unlike Ruby's lists, these stay nested. */
export function itemsOf(input: unknown, context: Context): readonly unknown[] {
  const value = plainValue(input);
  if (value instanceof Range) return toList(value, context) as readonly unknown[];
  return Array.isArray(value) ? value : value === null || value === undefined ? [] : [value];
}

export const widenedFilters: readonly FilterDefinition[] = [
  ...["where", "reject", "sort", "sort_natural"].map((name) => withPaths(name, "items")),
  ...["map", "sum", "has", "find_index"].map((name) => withPaths(name, "other")),
  withPaths("find", "item"),
  stripping("strip", true, true),
  stripping("lstrip", true, false),
  stripping("rstrip", false, true),
  {
    ...concat,
    overrides: true,
    input: "any",
    parameters: [{ name: "array", type: "any", optional: true }],
    apply: (items: unknown, more: unknown, context: Context) =>
      concat.apply(itemsOf(items, context), itemsOf(more, context), context),
  },
  {
    ...uniq,
    overrides: true,
    // Ruby compares by content, which for a page of Eleventy means calling every function that the page leads to.
    apply: (items: readonly unknown[], property: unknown, context: Context) =>
      property === undefined && holdsCode(items, context) ? [...new Set(items)] : uniq.apply(items, property, context),
  },
  {
    ...dividedBy,
    overrides: true,
    parameters: [...(dividedBy.parameters ?? []), { name: "floors", type: "boolean", default: false }],
    apply(dividend: unknown, divisor: unknown, floors: boolean, context: Context) {
      const quotient = dividedBy.apply(dividend, divisor, context);
      return floors ? floor.apply(quotient, context) : quotient;
    },
  },
  {
    ...fallback,
    overrides: true,
    apply(input: unknown, value: unknown, options: unknown, context: Context) {
      const isUnset = typeof input === "number" && !input && renderOf(context).engine.liquid.options.jsTruthy;
      return fallback.apply(isUnset ? null : input, value, options, context);
    },
  },
];
