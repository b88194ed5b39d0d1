import type { ComposedRule } from "./compose.js";
import { described, Expectation, expecting, isToken } from "./expectation.js";
import { type Matcher, type MatchInput, NO_MATCH } from "./grammar.js";
import { type LinkedRule, Linker, type Term } from "./link.js";
import { leftRecursive, nested } from "./recursion.js";
import * as steps from "./steps.js";
import { State, type Step } from "./steps.js";
import { isLeftRecursive } from "./verdict.js";

/** A step builds values, only tests the input, or tests it and notes what it expected. */
type Purpose = "build" | "test" | "explain";

/** Matches with closures that are compiled from the rules, each on first use, and without `eval`. */
export class CompiledMatcher implements Matcher {
  readonly #linker: Linker;
  readonly #starts = { build: new Map<string, Step>(), explain: new Map<string, Step>() };
  /** A rule maps to `undefined` while it is being compiled. */
  readonly #rules: Record<Purpose, Map<LinkedRule, Step | undefined>> = {
    build: new Map(),
    test: new Map(),
    explain: new Map(),
  };

  constructor(readonly rules: ReadonlyMap<string, ComposedRule>) {
    this.#linker = new Linker(rules);
  }

  match(rule: string, input: MatchInput, start: number, end: number): unknown {
    const state = new State(input, end);
    return this.#start(rule, "build")(state, start) < 0 ? NO_MATCH : state.values[0];
  }

  /** Why the rule does not match, or `undefined` if it does. */
  explain(rule: string, input: MatchInput, start: number, end: number): Expectation | undefined {
    const expectation = new Expectation(input, end);
    return this.#start(rule, "explain")(expectation, start) < 0 ? expectation : undefined;
  }

  #start(rule: string, purpose: "build" | "explain"): Step {
    let step = this.#starts[purpose].get(rule);
    if (!step) {
      step = this.#compile(this.#linker.whole(rule), purpose);
      this.#starts[purpose].set(rule, step);
    }
    return step;
  }

  #compile(term: Term, purpose: Purpose): Step {
    const builds = purpose === "build";
    // An explanation must try every alternative, to learn what each of them expects.
    const shortcuts = purpose !== "explain";
    const compile = (part: Term): Step => this.#compile(part, purpose);
    const alternatives = (whole: Term): steps.Alternative[] =>
      (whole.type === "choice" ? whole.parts : [whole]).map((part) => ({ step: compile(part), term: part }));
    switch (term.type) {
      case "choice":
        return shortcuts ? steps.dispatch(alternatives(term), undefined) : steps.choice(term.parts.map(compile));
      case "sequence":
        return steps.sequence(term.parts.map(compile));
      case "star":
      case "plus": {
        const least = term.type === "plus" ? 1 : 0;
        if (builds) return steps.repeat(compile(term.part), term.arity, least);
        return steps.scan(compile(term.part), shortcuts ? term.part : undefined, least);
      }
      case "optional":
        return steps.optional(compile(term.part), builds ? term.arity : 0);
      case "not":
        return steps.lookahead(this.#compile(term.part, "test"), false);
      case "ahead":
        return steps.lookahead(compile(term.part), true);
      case "skip": {
        const step = this.#compile(term.spaces, "test");
        if (!shortcuts) return steps.sequence([step, compile(term.part)]);
        const body = term.spaces.type === "call" ? term.spaces.rule.body : undefined;
        return steps.dispatch(alternatives(term.part), { step, one: body?.type === "star" ? body.part : undefined });
      }
      case "call":
        if (purpose === "explain" && isToken(term.rule)) return expecting(this.#call(term.rule, "test"), term);
        return this.#call(term.rule, purpose);
      default: {
        const step = steps.terminal(term);
        if (builds) return steps.capture(step, term.type === "text" ? term.text : undefined);
        return purpose === "explain" ? expecting(step, term) : step;
      }
    }
  }

  #call(rule: LinkedRule, purpose: Purpose): Step {
    const compiled = this.#rules[purpose];
    const builds = purpose === "build";
    if (compiled.has(rule)) return compiled.get(rule) ?? nested(() => compiled.get(rule) as Step, builds);
    if (builds && rule.yieldsText) return steps.capture(this.#call(rule, "test"));

    compiled.set(rule, undefined);
    let step = this.#compile(rule.body, purpose);
    if (builds && rule.action) step = steps.act(step, rule.arity, rule.action);
    if (purpose === "explain" && rule.description) step = described(step, rule.description);
    if (isLeftRecursive(rule)) step = leftRecursive(step, builds);
    compiled.set(rule, step);
    return step;
  }
}
