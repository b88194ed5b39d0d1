// Comments such as `{% # decant-check-disable UnusedAssign %}`.

import type { Span, Tag } from "@decant/core";
import type { SourceFile } from "../project/source-file.js";
import { lastFrom } from "../span-order.js";

interface Directive extends Span {
  /** The word before `-check`. */
  readonly tool: string;
  readonly command: string;
  /** None means all. */
  readonly names: readonly string[];
}

const DIRECTIVE = /^[ \t#]*(decant|platformos|theme)-check-(disable-next-line|disable|enable)(?![\w-])(.*)/gm;

/** In the order of the text. */
export function directivesOf(file: SourceFile): readonly Directive[] {
  return file.derive(findDirectives);
}

function findDirectives(file: SourceFile): Directive[] {
  if (file.type !== "liquid" || !file.text.includes("-check-")) return [];
  return file.liquid.nodes("tag").flatMap((tag) =>
    [...commentOf(tag, file).matchAll(DIRECTIVE)].map(([, tool = "", command = "", rest = ""]) => {
      // A reason may follow two dashes.
      const [list = ""] = rest.split(/\s--/, 1);
      return { tool, command, names: list.split(/[\s,]+/).filter(Boolean), start: tag.start, end: tag.end };
    }),
  );
}

function commentOf({ name, markupSpan, body }: Tag, { text }: SourceFile): string {
  const span = name === "#" ? markupSpan : name === "comment" ? body[0] : undefined;
  return span ? text.slice(span.start, span.end) : "";
}

/** Tells whether the file's comments turn the check off at an offset. */
export function disabledIn(file: SourceFile, check: string): (offset: number) => boolean {
  const own = directivesOf(file).filter(({ names }) => names.length === 0 || names.includes(check));
  const switches = own
    .filter(({ command }) => command !== "disable-next-line")
    // A comment before all else speaks for the whole file, with its front matter.
    .map(({ command, start }) => ({ start: opensFile(start, file) ? 0 : start, isOff: command === "disable" }));
  const lines = own.filter(({ command }) => command === "disable-next-line").map(({ end }) => nextLine(end, file));
  return (offset) => lastFrom(switches, offset)?.isOff || offset < (lastFrom(lines, offset)?.end ?? 0);
}

function opensFile(offset: number, { liquid }: SourceFile): boolean {
  const first = liquid.tree.body.find((node) => node.kind !== "text" || node.value.trim() !== "");
  return (
    first?.start === offset || (first?.kind === "tag" && first.name === "liquid" && first.body[0]?.start === offset)
  );
}

/** Blank lines do not count, and a tag or an output that starts on the line counts with all its markup. */
function nextLine(start: number, file: SourceFile): Span {
  const line = /\s*[^\n]*/y;
  line.lastIndex = start;
  line.test(file.text);
  return { start, end: Math.max(line.lastIndex, lastFrom(file.derive(markupSpans), line.lastIndex)?.end ?? 0) };
}

function markupSpans({ liquid }: SourceFile): Span[] {
  const spans = [...liquid.nodes("tag"), ...liquid.nodes("branch")].map(({ start, markupSpan }) => ({
    start,
    end: markupSpan.end,
  }));
  return [...spans, ...liquid.nodes("output")].sort((left, right) => left.start - right.start);
}
