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

/** Each guess compares every candidate, so after this many names there are no more. */
const MOST_NAMES = 50;

/** `guess` for many names among candidates that grow with the project. They are listed on first use. */
export function guesser(list: () => readonly string[]): (name: string, span: Span) => Guess {
  const nearest = new Map<string, string[]>();
  let candidates: readonly string[] | undefined;
  return (name, span) => {
    candidates ??= list();
    if (!nearest.has(name) && nearest.size < MOST_NAMES)
      nearest.set(name, [nearestName(name, candidates) ?? []].flat());
    return guess(name, span, nearest.get(name) ?? []);
  };
}
