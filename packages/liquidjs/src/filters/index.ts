import type { FilterDefinition } from "@decant/core";
import { standardFilters } from "@decant/standard-filters";
import type { FilterHandler, FilterImpl, FilterImplOptions } from "../extend/filter.js";
import { Liquid } from "../liquid.js";
import { dateFilters } from "./dates.js";
import { listFilters } from "./lists.js";
import { outputFilters } from "./output.js";
import { widenedFilters } from "./standard.js";
import { textFilters } from "./text.js";

/** What LiquidJS adds to the standard filters, or changes in them. */
export const filterDefinitions: readonly FilterDefinition[] = [
  ...widenedFilters,
  ...listFilters,
  ...textFilters,
  ...dateFilters,
  ...outputFilters,
];

const namesByFilter = new Map<unknown, string>();

/** The built-in filters, by name. Templates run the definitions, and these functions serve the program's own calls. */
export const filters: Readonly<Record<string, FilterImplOptions>> = Object.fromEntries(
  [...(standardFilters().filters ?? []), ...filterDefinitions]
    .flatMap(({ name, aliases = [] }) => [name, ...aliases])
    .filter((name) => name !== "safe")
    .map((name) => {
      const filter = name === "raw" ? { raw: true, handler: callable(name) } : callable(name);
      namesByFilter.set(filter, name);
      return [name, filter];
    }),
);

export function builtinName(filter: object): string | undefined {
  return namesByFilter.get(filter);
}

/** For each engine, one with the same options in which no built-in filter has been replaced. */
const pristine = new WeakMap<object, Liquid>();

function callable(name: string): FilterHandler {
  return function (this: Partial<FilterImpl> | undefined, ...operands) {
    const liquid = this?.context?.liquid;
    const key = liquid ?? filters;
    const engine = pristine.get(key) ?? new Liquid(liquid?.options, liquid?.engine.platform);
    pristine.set(key, engine);
    const list = operands.slice(1).map((_operand, index) => `operands[${index + 1}]`);
    return engine.evalValueSync(`operands[0] | ${name}: ${list.join()}`, { operands });
  };
}
