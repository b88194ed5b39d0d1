// Comments such as `{% # decant-check-disable UnusedAssign %}`.
import type { Span, Tag } from "@decant/core";
import type { SourceFile } from "../project/source-file.js";

export interface Directive extends Span {
  readonly command: string;
  /** None means all. */
  readonly names: readonly string[];
}

const DIRECTIVE = /^[ \t#]*(?:decant|platformos|theme)-check-(disable-next-line|disable|enable)(?![\w-])(.*)/gm;

/** In the order of the text. */
export function directivesOf(file: SourceFile): readonly Directive[] {
  return file.derive(findDirectives);
}

function findDirectives(file: SourceFile): Directive[] {
  if (file.type !== "liquid" || !file.text.includes("-check-")) return [];
  return file.liquid.nodes("tag").flatMap((tag) =>
    [...commentOf(tag, file).matchAll(DIRECTIVE)].map(([, command = "", rest = ""]) => {
      // A reason may follow two dashes.
      const [list = ""] = rest.split(/\s--/, 1);
      return { command, names: list.split(/[\s,]+/).filter(Boolean), start: tag.start, end: tag.end };
    }),
  );
}

function commentOf({ name, markupSpan, body }: Tag, { text }: SourceFile): string {
  const span = name === "#" ? markupSpan : name === "comment" ? body[0] : undefined;
  return span ? text.slice(span.start, span.end) : "";
}

/** Whether the file's comments turn the check off at the offset. */
export function isDisabled(check: string, offset: number, file: SourceFile): boolean {
  let isOff = false;
  for (const { command, names, start, end } of directivesOf(file)) {
    // A comment before all else speaks for the whole file, with its front matter.
    if (start > offset && !opensFile(start, file)) break;
    if (names.length > 0 && !names.includes(check)) continue;
    if (command !== "disable-next-line") isOff = command === "disable";
    else if (offset >= end && offset < endOfNextLine(end, file)) return true;
  }
  return isOff;
}

function opensFile(offset: number, { liquid }: SourceFile): boolean {
  const first = liquid.tree.body.find((node) => node.kind !== "text" || node.value.trim() !== "");
  return (
    first?.start === offset || (first?.kind === "tag" && first.name === "liquid" && first.body[0]?.start === offset)
  );
}

/** Blank lines do not count, and a tag or an output that starts on the line counts with all its markup. */
function endOfNextLine(offset: number, { text, liquid }: SourceFile): number {
  const line = /\s*[^\n]*/y;
  line.lastIndex = offset;
  line.test(text);
  const starting = [...liquid.nodes("output"), ...liquid.nodes("tag"), ...liquid.nodes("branch")].filter(
    ({ start }) => start >= offset && start < line.lastIndex,
  );
  return starting.reduce(
    (end, node) => Math.max(end, node.kind === "output" ? node.end : node.markupSpan.end),
    line.lastIndex,
  );
}
