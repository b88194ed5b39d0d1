import { LiquidError } from "../errors/liquid-error.js";
import { arity, type ComposedRule, isSyntactic, replaceLeaves, yieldsText } from "./compose.js";
import type { Action } from "./grammar.js";
import type { Pattern, Terminal } from "./table.js";

/** A pattern with nothing left implicit: parameters are filled in, and spaces are skipped by a term. */
export type Term =
  | Terminal
  | { readonly type: "choice" | "sequence"; readonly parts: readonly Term[] }
  | { readonly type: "star" | "plus" | "optional"; readonly part: Term; readonly arity: number }
  | { readonly type: "not" | "ahead"; readonly part: Term }
  | { readonly type: "skip"; readonly spaces: Term; readonly part: Term }
  | { readonly type: "call"; readonly rule: LinkedRule };

export interface LinkedRule {
  readonly name: string;
  readonly description: string | undefined;
  readonly action: Action | undefined;
  readonly yieldsText: boolean;
  readonly arity: number;
  body: Term;
}

/** Resolves rules into terms, as they are first needed. */
export class Linker {
  readonly #rules: ReadonlyMap<string, ComposedRule>;
  readonly #linked = new Map<string, LinkedRule>();

  constructor(rules: ReadonlyMap<string, ComposedRule>) {
    this.#rules = rules;
  }

  /** The rule as a start rule: it must match the whole input. */
  whole(rule: string): Term {
    const parts: Pattern[] = [{ type: "apply", rule, arguments: [] }, { type: "end" }];
    return this.#term({ type: "sequence", parts }, isSyntactic(rule));
  }

  #rule(name: string, actual: readonly Pattern[]): LinkedRule {
    const key = actual.length === 0 ? name : name + JSON.stringify(actual);
    const known = this.#linked.get(key);
    if (known) return known;
    const rule = this.#rules.get(name);
    if (!rule) throw new LiquidError("configuration", `No plugin defines the rule '${name}'`);
    const body = replaceLeaves(rule.body, (leaf) =>
      leaf.type === "parameter" ? (actual[leaf.index] as Pattern) : leaf,
    );
    // The rule is registered before its body is linked, since the body may call it.
    const linked: LinkedRule = {
      ...rule,
      yieldsText: yieldsText(rule),
      arity: arity(body),
      body: { type: "end" },
    };
    this.#linked.set(key, linked);
    const term = this.#term(body, isSyntactic(name));
    // Whoever applies a syntactic rule skips the spaces before it.
    linked.body = term.type === "skip" ? term.part : term;
    return linked;
  }

  #term(pattern: Pattern, skipsSpaces: boolean): Term {
    switch (pattern.type) {
      case "choice":
      case "sequence": {
        const parts = pattern.parts.map((part) => this.#term(part, skipsSpaces));
        return hoistSkip(pattern.type, parts);
      }
      case "star":
      case "plus":
      case "optional":
        return {
          type: pattern.type,
          part: this.#term(pattern.part, skipsSpaces),
          arity: arity(pattern.part),
        };
      case "not":
      case "ahead":
        return { type: pattern.type, part: this.#term(pattern.part, skipsSpaces) };
      case "lexical":
        return this.#term(pattern.part, false);
      case "parameter":
      case "inherited":
        throw new LiquidError("configuration", "A rule with parameters was applied without them");
      default: {
        const part = pattern.type === "apply" ? this.#application(pattern.rule, pattern.arguments) : pattern;
        return skipsSpaces || (pattern.type === "apply" && isSyntactic(pattern.rule)) ? this.#skipping(part) : part;
      }
    }
  }

  #skipping(part: Term): Term {
    return { type: "skip", spaces: this.#application("spaces", []), part };
  }

  #application(name: string, actual: readonly Pattern[]): Term {
    const [first] = actual;
    if (name === "any" || name === "end") return { type: name };
    if (name === "caseInsensitive" && first?.type === "text") {
      return { type: "regexp", source: first.text.replace(/[$()*+./?[\\\]^{|}]/g, "\\$&"), flags: "iu" };
    }
    if (name === "applySyntactic" && first) {
      return { type: "sequence", parts: [this.#term(first, false), this.#skipping({ type: "sequence", parts: [] })] };
    }
    return { type: "call", rule: this.#rule(name, actual) };
  }
}

/** Skips spaces once before a choice, which can then pick its alternatives by the next character. */
function hoistSkip(type: "choice" | "sequence", parts: readonly Term[]): Term {
  const leaders = type === "choice" ? parts : parts.slice(0, 1);
  const [first] = leaders;
  if (first?.type !== "skip" || leaders.some((part) => part.type !== "skip")) return { type, parts };
  const unwrapped = parts.map((part, index) => (index < leaders.length && part.type === "skip" ? part.part : part));
  return { type: "skip", spaces: first.spaces, part: { type, parts: unwrapped } };
}
