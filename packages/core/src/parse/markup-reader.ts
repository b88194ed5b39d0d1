import type { Engine } from "../environment/engine.js";
import { LiquidError, quote } from "../errors/liquid-error.js";
import type { Source } from "../errors/source.js";
import { END_OF_MARKUP } from "../grammar/expectation.js";
import { type MarkupRules, type MatchInput, NO_MATCH } from "../grammar/grammar.js";
import { limitError } from "../render/limits.js";
import { visit } from "../tree/visitor.js";

/** Reads the markup of one template by the grammar, as the error mode asks. */
export class MarkupReader implements MatchInput {
  readonly source: string;
  readonly warnings: LiquidError[] = [];
  start = 0;
  end = 0;
  #depth = 0;
  #usage: string | undefined;

  constructor(
    readonly engine: Engine,
    readonly file: Source,
  ) {
    this.source = file.text;
  }

  /** Reads a whole tag's or output's markup. The usage is shown with any fault in it. */
  markup<T>(rules: MarkupRules, start: number, end: number, usage?: string): T {
    this.#depth = 0;
    this.#usage = usage;
    return this.#read(rules, start, end) as T;
  }

  get text(): string {
    return this.source.slice(this.start, this.end);
  }

  read<T>(rules: MarkupRules): T {
    const { start, end } = this;
    this.descend(start);
    const value = this.#read(rules, start, end);
    this.ascend();
    this.start = start;
    this.end = end;
    return value as T;
  }

  fail(reason: string): never {
    throw new LiquidError("syntax", reason, { source: this.file, offset: this.start });
  }

  descend(offset: number): void {
    const { nesting } = this.engine.options.limits;
    // Reading one expression in several passes takes a few levels that the template does not show.
    if (++this.#depth > nesting + 8) throw limitError("nesting", nesting, { source: this.file, offset });
  }

  ascend(): void {
    this.#depth--;
  }

  #read(rules: MarkupRules, start: number, end: number): unknown {
    if (typeof rules === "string") return this.#require(rules, rules, start, end);
    const { rule, strict = rule, lax = rule } = rules;
    const { errorMode } = this.engine.options;
    if (errorMode === "warn" && lax !== rule) {
      const value = this.engine.matcher.match(rule, this, start, end);
      if (value !== NO_MATCH) return value;
      const recovered = this.#require(lax, rule, start, end);
      this.warnings.push(this.#mismatch(rule, start, end));
      return recovered;
    }
    const chosen = errorMode === "lax" ? lax : errorMode === "strict" ? strict : rule;
    const extended = chosen === rule ? NO_MATCH : this.#readExtended(rule, start, end);
    return extended === NO_MATCH ? this.#require(chosen, rule, start, end) : extended;
  }

  /** Lax rules accept nearly anything, so they would hide the syntax that plugins add. */
  #readExtended(rule: string, start: number, end: number): unknown {
    const { expressions, matcher } = this.engine;
    if (expressions.size === 0) return NO_MATCH;
    const value = matcher.match(rule, this, start, end);
    let isExtended = false;
    visit(value, {
      enter(node) {
        isExtended ||= expressions.has(node.kind);
      },
    });
    return isExtended ? value : NO_MATCH;
  }

  #require(rule: string, ruleToExplain: string, start: number, end: number): unknown {
    const value = this.engine.matcher.match(rule, this, start, end);
    if (value === NO_MATCH) throw this.#mismatch(ruleToExplain, start, end);
    return value;
  }

  #mismatch(rule: string, start: number, end: number): LiquidError {
    const expectation = this.engine.explainer.explain(rule, this, start, end);
    const offset = Math.max(start, expectation?.furthest ?? start);
    const rest = this.source.slice(offset, end);
    const [found] = /^(?:"[^"]*"|'[^']*'|[\w-]+|[=!<>&|]+|\S)/u.exec(rest) ?? [];
    const choices = [...(expectation?.expected ?? [])];
    const what = describe(rest, found);
    let reason = `Expected ${listOf(choices)}, but found ${what}`;
    if (found === '"' || found === "'") reason = "This string has no closing quote";
    else if (choices.length === 0) reason = "This markup is not valid";
    const hint = this.#usage && `Usage: ${this.#usage}`;
    return new LiquidError("syntax", reason, { hint, source: this.file, offset });
  }
}

/** Text pasted from a page often has a no-break space, which Liquid does not take for a space. */
function describe(rest: string, found: string | undefined): string {
  if (/^[^\S\t-\r ]/.test(rest))
    return `the invisible character U+${rest.charCodeAt(0).toString(16).toUpperCase().padStart(4, "0")}`;
  return found === undefined ? "nothing" : /^["']./s.test(found) ? "a string" : quote(found);
}

function listOf(choices: string[]): string {
  const ordered = choices.sort((left, right) => Number(left === END_OF_MARKUP) - Number(right === END_OF_MARKUP));
  return ordered.length > 1 ? `${ordered.slice(0, -1).join(", ")} or ${ordered.at(-1)}` : ordered.join("");
}
