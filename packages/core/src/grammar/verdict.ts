import type { LinkedRule, Term } from "./link.js";

export const FAILS = 1;
/** Succeeds without consuming anything. */
const PASSES = 2;
/** Succeeds, and consumes exactly this character. */
export const TAKES = 3;
export const UNKNOWN = 4;

export type Verdict = typeof FAILS | typeof PASSES | typeof TAKES | typeof UNKNOWN;

/** Characters below this have verdicts. The code itself stands for the end of the input. */
export const END = 128;

/**
 * What a term is certain to do when the next character is the given one. The matcher uses it to
 * pass over alternatives, and to run through a repetition without calling anything.
 */
export function verdict(term: Term, code: number, active: readonly LinkedRule[] = []): Verdict {
  const of = (part: Term): Verdict => verdict(part, code, active);
  switch (term.type) {
    case "any":
      return code === END ? FAILS : TAKES;
    case "end":
      return code === END ? PASSES : FAILS;
    case "range":
      return code !== END && code >= term.from && code <= term.to ? TAKES : FAILS;
    case "text":
      if (term.text === "") return PASSES;
      if (code === END || term.text.charCodeAt(0) !== code) return FAILS;
      return term.text.length === 1 ? TAKES : UNKNOWN;
    case "regexp":
      return UNKNOWN;
    case "choice":
      return term.parts.reduce<Verdict>((result, part) => (result === FAILS ? of(part) : result), FAILS);
    case "sequence":
      return term.parts.reduce<Verdict>(
        (result, part) => (result === PASSES ? of(part) : result === TAKES ? UNKNOWN : result),
        PASSES,
      );
    case "optional": {
      const result = of(term.part);
      return result === FAILS ? PASSES : result;
    }
    case "star":
      return of(term.part) === FAILS ? PASSES : UNKNOWN;
    case "plus":
      return of(term.part) === FAILS ? FAILS : UNKNOWN;
    case "not":
    case "ahead": {
      const result = of(term.part);
      if (result === UNKNOWN) return UNKNOWN;
      return (result === FAILS) === (term.type === "not") ? PASSES : FAILS;
    }
    case "skip":
      return of(term.spaces) === PASSES ? of(term.part) : UNKNOWN;
    case "call":
      return active.includes(term.rule) ? UNKNOWN : verdict(term.rule.body, code, [...active, term.rule]);
  }
}

/** Whether the rule can call itself before it has consumed anything. */
export function isLeftRecursive(rule: LinkedRule): boolean {
  const mayBeEmpty = new Map<LinkedRule, boolean>();
  let isFound = false;

  /** Visits the calls that can come first, and tells whether the term may consume nothing. */
  function visit(term: Term): boolean {
    switch (term.type) {
      case "choice":
        return term.parts.map(visit).includes(true);
      case "sequence":
        return term.parts.every(visit);
      case "call":
        isFound ||= term.rule === rule;
        if (!mayBeEmpty.has(term.rule)) mayBeEmpty.set(term.rule, false).set(term.rule, visit(term.rule.body));
        return mayBeEmpty.get(term.rule) as boolean;
      case "plus":
      case "skip":
        return visit(term.part);
      case "text":
        return term.text === "";
      default:
        if ("part" in term) visit(term.part);
        return "part" in term || term.type === "end";
    }
  }

  visit(rule.body);
  return isFound;
}
