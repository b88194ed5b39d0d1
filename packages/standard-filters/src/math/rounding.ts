import { defineFilter, LiquidError } from "@decant/core";
import {
  float,
  type Integer,
  integer,
  isInteger,
  magnitude,
  type Numeric,
  truncateToInteger,
} from "@decant/core/values";
import { roundDecimal, toDecimal, toFloat, unitsAt, wholeFactor } from "./decimal.js";

export const ceil = defineFilter({
  name: "ceil",
  description: "Rounds up to an integer.",
  example: ["{{ 1.2 | ceil }}", "2"],
  input: "number",
  returns: "integer",
  apply: (input) => toWhole(input, Math.ceil),
});

export const floor = defineFilter({
  name: "floor",
  description: "Rounds down to an integer.",
  example: ["{{ -1.2 | floor }}", "-2"],
  input: "number",
  returns: "integer",
  apply: (input) => toWhole(input, Math.floor),
});

export const round = defineFilter({
  name: "round",
  description:
    "Rounds to a number of decimal places, with halves away from zero. With fewer than one place, the result is an integer.",
  example: ["{{ 2.5 | round }} {{ 1.005 | round: 2 }}", "3 1.01"],
  input: "number",
  parameters: [{ name: "places", type: "number", default: 0 }],
  returns: "number",
  apply(input, precision) {
    const places = Number(truncateToInteger(precision));
    if (Math.abs(places) >= 2 ** 31) throw new LiquidError("invalid-argument", "too many decimal places");
    if (places === 0) return toWhole(input, roundHalfAway);
    if (places > 0) return isInteger(input) ? input : float(roundFloat(Number(magnitude(input)), places));
    const rounded = roundDecimal(toDecimal(finite(input)), places);
    return integer(unitsAt(rounded, 0));
  },
});

function roundHalfAway(value: number): number {
  return Math.sign(value) * Math.round(Math.abs(value));
}

function roundFloat(value: number, places: number): number {
  if (!Number.isFinite(value)) return value;
  const power = wholeFactor(value);
  const wanted = 10 ** places;
  if (power !== 0)
    return power <= wanted ? value : roundHalfAway(Math.round(value * power) / (power / wanted)) / wanted;
  return Math.sign(value) * Math.abs(toFloat(roundDecimal(toDecimal(value), places)));
}

function toWhole(input: Numeric, roundOff: (value: number) => number): Integer {
  if (isInteger(input)) return input;
  const whole = roundOff(Number(finite(input))) + 0;
  return Number.isSafeInteger(whole) ? whole : integer(unitsAt(toDecimal(whole), 0));
}

function finite(input: Numeric): number | bigint {
  const value = magnitude(input);
  if (typeof value === "bigint" || Number.isFinite(value)) return value;
  throw new LiquidError(
    "invalid-argument",
    `Computation results in '${value}'${Number.isNaN(value) ? " (Not a Number)" : ""}`,
  );
}
