import type { Span } from "@decant/core";
import { nearestName } from "@decant/core/tooling";
import type { Suggestion } from "../check.js";

export interface Guess {
  /** A sentence to end a message with, after a space, or nothing. */
  readonly hint: string;
  readonly suggestions: readonly Suggestion[];
}

/** What may have been meant by the name that stands at the span. */
export function guess(name: string, { start, end }: Span, candidates: Iterable<string>): Guess {
  const meant = nearestName(name, candidates);
  if (meant === undefined || meant === name) return { hint: "", suggestions: [] };
  return {
    hint: ` Did you mean '${meant}'?`,
    suggestions: [{ message: `Change to '${meant}'`, edits: [{ start, end, text: meant }] }],
  };
}
