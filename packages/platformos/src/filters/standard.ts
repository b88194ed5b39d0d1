import { standardFilters } from "@decant/standard-filters";

/** The function of a standard filter, whose operands must have the types that it declares. */
export function standardFilter(name: string): (...operands: unknown[]) => unknown {
  return standardFilters().filters?.find((filter) => filter.name === name)?.apply as () => unknown;
}
