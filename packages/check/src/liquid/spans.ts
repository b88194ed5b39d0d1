// Places that the tree does not mark itself.
import type { Span, Tag } from "@decant/core";
import type { SourceFile } from "../project/source-file.js";

export function nameSpan({ name, start }: Tag, { text }: SourceFile): Span {
  const at = text.indexOf(name, start);
  return { start: at, end: at + name.length };
}

/** The span, and with it its line if it has that to itself. */
export function withLine({ start, end }: Span, { text }: SourceFile): Span {
  let [from, to] = [start, end];
  while (text[from - 1] === " " || text[from - 1] === "\t") from--;
  while (text[to] === " " || text[to] === "\t" || text[to] === "\r") to++;
  return (from === 0 || text[from - 1] === "\n") && text[to] === "\n" ? { start: from, end: to + 1 } : { start, end };
}

export function indentationAt(source: string, offset: number): number {
  const start = source.lastIndexOf("\n", offset) + 1;
  let end = start;
  while (source[end] === " " || source[end] === "\t") end++;
  return end - start;
}
