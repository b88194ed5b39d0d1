import type { Span } from "@decant/core";
import { nearestName } from "@decant/core/tooling";
import type { Fault, Suggestion } from "./check.js";
import type { SourceFile } from "./project/source-file.js";

interface Guess {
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

/** A guess reads every known name, so a file with many misses gets one only for the first few. */
export const MOST_GUESSES = 10;

/** A fault at a name, which offers the nearest of the known names. The span may hold more, such as quotes. */
export function misspelling(
  file: SourceFile,
  { start, end }: Span,
  message: string,
  name: string,
  known: Iterable<string>,
): Fault {
  const at = start + file.text.slice(start, end).lastIndexOf(name);
  const { hint, suggestions } = guess(name, { start: at, end: at + name.length }, known);
  // A name that is written with escapes is not found, and one that needs them is not offered.
  const isEditable = at >= start && !suggestions.some(({ edits }) => edits.some(({ text }) => /["'\\]/.test(text)));
  return { start, end, message: message + hint, remedies: { suggestions: isEditable ? suggestions : [] } };
}
