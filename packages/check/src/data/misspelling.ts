import type { Span } from "@decant/core";
import { guess } from "../liquid/misspelling.js";
import type { SourceFile } from "../project/source-file.js";
import type { Fault } from "./tree.js";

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
