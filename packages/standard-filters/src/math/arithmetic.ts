import { defineFilter } from "@decant/core";
import { float, isInteger, magnitude } from "@decant/core/values";
import * as operations from "./operations.js";

const binary = {
  input: "number",
  parameters: [{ name: "operand", type: "number" }],
  returns: "number",
} as const;

export const plus = defineFilter({
  name: "plus",
  description: "Adds. The result is a float if either number is one.",
  example: ["{{ 0.1 | plus: 0.2 }}", "0.3"],
  ...binary,
  apply: operations.add,
});

export const minus = defineFilter({
  name: "minus",
  description: "Subtracts.",
  example: ["{{ 5 | minus: 1.0 }}", "4.0"],
  ...binary,
  apply: operations.subtract,
});

export const times = defineFilter({
  name: "times",
  description: "Multiplies.",
  example: ["{{ 19.99 | times: 3 }}", "59.97"],
  ...binary,
  apply: operations.multiply,
});

export const dividedBy = defineFilter({
  name: "divided_by",
  description: "Divides. The quotient of two integers is rounded down.",
  example: ["{{ 7 | divided_by: 2 }} {{ 7 | divided_by: 2.0 }}", "3 3.5"],
  ...binary,
  apply: operations.divide,
});

export const modulo = defineFilter({
  name: "modulo",
  description: "The remainder of a division, with the sign of the divisor.",
  example: ["{{ -7 | modulo: 3 }}", "2"],
  ...binary,
  apply: operations.modulo,
});

export const atLeast = defineFilter({
  name: "at_least",
  description: "The greater of two numbers.",
  example: ["{{ 3 | at_least: 5 }}", "5"],
  ...binary,
  apply: (input, least) => (magnitude(least) > magnitude(input) ? least : input),
});

export const atMost = defineFilter({
  name: "at_most",
  description: "The lesser of two numbers.",
  example: ["{{ 8 | at_most: 5 }}", "5"],
  ...binary,
  apply: (input, most) => (magnitude(most) < magnitude(input) ? most : input),
});

export const abs = defineFilter({
  name: "abs",
  description: "The number without its sign.",
  example: ["{{ -4.0 | abs }}", "4.0"],
  input: "number",
  returns: "number",
  apply(input) {
    if (isInteger(input)) return input < 0 ? -input : input;
    return float(Math.abs(Number(magnitude(input))));
  },
});
