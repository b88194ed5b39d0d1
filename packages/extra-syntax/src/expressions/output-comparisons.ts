import { definePlugin, type Plugin } from "@decant/core";
import { rules } from "./output-comparisons.ohm.js";

const plugin = definePlugin({ name: "output-comparisons", grammar: { rules } });

/** Conditions as values: `{{ price > 10 }}`, `{% assign cheap = price < 5 and available %}`. */
export function outputComparisons(): Plugin {
  return plugin;
}
