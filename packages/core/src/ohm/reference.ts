import * as ohm from "ohm-js";
import { type ComposedRule, compose, type Layer, yieldsText } from "../grammar/compose.js";
import { type Matcher, type MatchInput, NO_MATCH } from "../grammar/grammar.js";
import type { RuleTable } from "../grammar/table.js";

const HEADER = /^\w+\s*(?:<:\s*\w+\s*)?\{/m;

/** Loads the tables' sources with `ohm-js`, each as the parent of the next. */
export function chain(tables: readonly RuleTable[]): ohm.Grammar {
  let parent: ohm.Grammar | undefined;
  for (const [index, { source }] of tables.entries()) {
    const header = `Layer${index} ${parent ? "<: Parent " : ""}{`;
    parent = ohm.grammar(source.replace(HEADER, header), parent ? { Parent: parent } : {});
  }
  return parent as ohm.Grammar;
}

/** Matches with `ohm-js` itself, from the grammars' sources, and runs the same actions on its tree. */
export class ReferenceMatcher implements Matcher {
  readonly #grammar: ohm.Grammar;
  readonly #semantics: ohm.Semantics;
  readonly #rules: ReadonlyMap<string, ComposedRule>;

  constructor(layers: readonly Layer[]) {
    this.#rules = compose(layers);
    this.#grammar = chain(layers.map((layer) => layer.grammar.rules));
    this.#semantics = this.#grammar.createSemantics();
  }

  match(rule: string, input: MatchInput, start: number, end: number): unknown {
    const result = this.#grammar.match(input.source.slice(start, end), rule);
    return result.failed() ? NO_MATCH : this.#value(this.#semantics(result) as ohm.Node, input, start);
  }

  #value(node: ohm.Node, input: MatchInput, offset: number): unknown {
    // The root's own interval runs to the end of the input, over any spaces that the rule did not match.
    const length = (node as unknown as { _node: { matchLength: number } })._node.matchLength;
    const start = offset + node.source.startIdx;
    const rule = this.#rules.get(node.ctorName);
    if (node.isTerminal() || node.ctorName === "any" || node.ctorName === "end" || (rule && yieldsText(rule))) {
      return input.source.slice(start, start + length);
    }
    const values = node.children.map((child) => this.#value(child, input, offset));
    if (node.isIteration()) return node.isOptional() ? values[0] : values;
    if (!rule?.action) return values[0];
    input.start = start;
    input.end = start + length;
    return rule.action(input, ...(values as never[]));
  }
}
