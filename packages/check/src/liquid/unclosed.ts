// The parser knows that a closer is missing, but not always whose.
import type { Span, Tag } from "@decant/core";
import type { SourceFile } from "../project/source-file.js";
import { indentationAt } from "./spans.js";

/**
 * When one of several nested `if`s lacks its `endif`, the parser blames the outermost, since each
 * takes the closer of the next. Indentation shows which one the author left open.
 */
export function leftOpen(blamed: Tag, file: SourceFile): Tag {
  const indentation = indentationAt(file.text, blamed.start);
  const thief = [blamed, ...blamed.branches]
    .flatMap(({ body }) => body)
    .find(
      (node): node is Tag =>
        node.kind === "tag" &&
        node.name === blamed.name &&
        indentationAt(file.text, node.start) !== indentation &&
        indentationAt(file.text, node.end - 1) === indentation,
    );
  return thief ? leftOpen(thief, file) : blamed;
}

/**
 * A delimiter that is left open takes all up to the end of the next tag for its markup, and the
 * parser then stumbles somewhere in that. The place to mend is the delimiter.
 */
export function unclosedOpener(
  offset: number,
  { text, language }: SourceFile,
): (Span & { message: string }) | undefined {
  const { tag, output } = language.environment.options.delimiters;
  const last = ([open]: readonly string[]): number =>
    text.lastIndexOf(open as string, offset - (open as string).length);
  const next = (mark: string, from: number): number => (text.indexOf(mark, from) + 1 || Infinity) - 1;
  const [open, close] = last(tag) > last(output) ? tag : output;
  const start = last([open]);
  const closed = next(close, start);
  const following = (from: number): number => Math.min(next(tag[0], from), next(open, from));
  if (start < 0 || closed < offset || following(offset) > closed) return undefined;
  // In `{{ a | append: {{ b }} }}` each delimiter has its partner.
  if (next(close, closed + close.length) < following(closed)) return undefined;
  return { start, end: start + open.length, message: `'${open}' was never closed. Expected '${close}'.` };
}
