// `@decant/core/ohm`: the only entry that loads `ohm-js`.
import * as ohm from "ohm-js";
import type { Plugin } from "../environment/plugin.js";
import { LiquidError } from "../errors/liquid-error.js";
import { coreLayers } from "../grammar/syntax.js";
import type { RuleTable } from "../grammar/table.js";
import { chain, ReferenceMatcher } from "./reference.js";
import { ruleTable } from "./rule-table.js";

/**
 * Reads a grammar of the form `Name <: Liquid { ... }`. It can use, extend and override the rules
 * of core and of the given tables. The result is JSON, so a plugin can also do this in its build.
 */
export function ohmRules(source: string, ...inherited: RuleTable[]): RuleTable {
  const Liquid = chain([...coreLayers(false).map((layer) => layer.grammar.rules), ...inherited]);
  let grammar: ohm.Grammar;
  try {
    grammar = ohm.grammar(source, { Liquid });
  } catch (cause) {
    const { shortMessage, message, interval } = cause as Error & { shortMessage?: string; interval?: ohm.Interval };
    const place = { source: { text: source, name: "<grammar>" }, offset: interval?.startIdx };
    throw new LiquidError("configuration", `Invalid grammar: ${shortMessage ?? message}`, { cause, ...place });
  }
  if (grammar.superGrammar !== Liquid) {
    throw new LiquidError("configuration", `The grammar must start with '${grammar.name} <: Liquid {'`);
  }
  return ruleTable(grammar, source);
}

/** Makes an environment match markup with `ohm-js`. It is slow, and serves to check the compiled rules. */
export function referenceMatcher(): Plugin {
  return { name: "reference-matcher", matcher: (layers) => new ReferenceMatcher(layers) };
}
