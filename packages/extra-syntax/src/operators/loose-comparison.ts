import { definePlugin, type Operator, type Plugin } from "@decant/core";
import { isNumeric, type Numeric, parseNumber, plainValue, standardOperators } from "@decant/core/values";

function asNumber(input: unknown): Numeric | undefined {
  const value = plainValue(input);
  if (isNumeric(value)) return value;
  return typeof value === "string" && value.length < 400 && /^\s*[-+]?\d+(?:\.\d+)?\s*$/.test(value)
    ? parseNumber(value.trim())
    : undefined;
}

function loose({ name, description, apply }: Operator): Operator {
  return {
    name,
    description: `${description} Numeric text counts as its number.`,
    overrides: true,
    apply(left, right, context) {
      const [leftNumber, rightNumber] = [asNumber(left), asNumber(right)];
      return leftNumber === undefined || rightNumber === undefined
        ? apply(left, right, context)
        : apply(leftNumber, rightNumber, context);
    },
  };
}

const plugin = definePlugin({
  name: "loose-comparison",
  operators: standardOperators.filter(({ name }) => name !== "contains").map(loose),
});

/** Compares as numbers where both sides are numbers or spell one: `'3' == 3`, `'3' < '100'`. It changes what standard Liquid prints. */
export function looseComparison(): Plugin {
  return plugin;
}
