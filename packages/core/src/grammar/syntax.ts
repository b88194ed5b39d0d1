import { CORE, compose, type Layer } from "./compose.js";
import { expressionGrammar, strict2Grammar } from "./expression-actions.js";
import type { Grammar } from "./grammar.js";
import { laxGrammar } from "./lax-actions.js";
import { CompiledMatcher } from "./matcher.js";

/** Core's own grammars, which come before those of plugins. */
export function coreLayers(isStrict2: boolean): Layer[] {
  const grammars = isStrict2 ? [expressionGrammar, laxGrammar, strict2Grammar] : [expressionGrammar, laxGrammar];
  return grammars.map((grammar) => ({ grammar, owner: CORE }));
}

interface Branch {
  readonly next: WeakMap<Grammar, Branch>;
  matcher?: CompiledMatcher;
}

// A matcher depends on its grammars alone, so environments that have the same ones share it.
const matchers: Branch = { next: new WeakMap() };

export function matcherFor(layers: readonly Layer[]): CompiledMatcher {
  let branch = matchers;
  for (const { grammar } of layers) {
    const next = branch.next.get(grammar) ?? { next: new WeakMap() };
    branch.next.set(grammar, next);
    branch = next;
  }
  branch.matcher ??= new CompiledMatcher(compose(layers));
  return branch.matcher;
}
