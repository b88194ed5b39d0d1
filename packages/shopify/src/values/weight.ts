import { rounded } from "./color.js";

/** Grams in each unit. */
export const WEIGHT_UNITS: ReadonlyMap<string, number> = new Map([
  ["g", 1],
  ["kg", 1000],
  ["oz", 28.349523125],
  ["lb", 453.59237],
]);

export function weightIn(unit: string, grams: number): number {
  return rounded(grams / (WEIGHT_UNITS.get(unit) ?? 1), 2);
}
