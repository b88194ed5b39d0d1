import { isSyntactic } from "./compose.js";
import type { LinkedRule, Term } from "./link.js";
import { State, type Step } from "./steps.js";

/** A match that is run again after it failed, to learn how far it came and what would have fitted. */
export class Expectation extends State {
  furthest = -1;
  expected = new Set<string>();

  note(position: number, descriptions: readonly string[]): void {
    if (position < this.furthest || descriptions.length === 0) return;
    if (position > this.furthest) this.expected = new Set();
    this.furthest = position;
    for (const description of descriptions) this.expected.add(description);
  }
}

export const END_OF_MARKUP = "nothing more";

/** Notes the term as expected wherever the step fails. */
export function expecting(step: Step, term: Term): Step {
  const descriptions = describe(term, []);
  return (state, position) => {
    const end = step(state, position);
    if (end < 0) (state as Expectation).note(position, descriptions);
    return end;
  };
}

/** A token is expected as a whole, and not character by character. */
export function isToken(rule: LinkedRule): boolean {
  return !isSyntactic(rule.name);
}

/** Says the rule's description in place of its alternatives, unless one of them came further. */
export function described(step: Step, description: string): Step {
  return (state, position) => {
    const expectation = state as Expectation;
    const earlier = expectation.furthest === position ? [...expectation.expected] : [];
    const end = step(state, position);
    if (end < 0 && expectation.furthest <= position) {
      expectation.furthest = position;
      expectation.expected = new Set([...earlier, description]);
    }
    return end;
  };
}

function describe(term: Term, active: readonly LinkedRule[]): string[] {
  switch (term.type) {
    case "text":
      return [`'${term.text}'`];
    case "end":
      return [END_OF_MARKUP];
    case "range":
      return [`'${String.fromCodePoint(term.from)}' to '${String.fromCodePoint(term.to)}'`];
    case "choice":
      return term.parts.flatMap((part) => describe(part, active));
    case "sequence": {
      const first = term.parts.find((part) => part.type !== "not");
      return first ? describe(first, active) : [];
    }
    case "call":
      if (term.rule.description) return [term.rule.description];
      return active.includes(term.rule) ? [] : describe(term.rule.body, [...active, term.rule]);
    default:
      return "part" in term ? describe(term.part, active) : [];
  }
}
