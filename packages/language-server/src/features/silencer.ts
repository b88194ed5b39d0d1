import type { Edit, Offense, SourceFile } from "@decant/check";
import type { Span } from "@decant/core";

/**
 * A comment that turns the check off for the offense's line. It goes right before the fault, and
 * changes nothing in the page. Nothing where a comment cannot stand, as in front matter or a schema.
 */
export function silencerOf({ check, start: offset }: Offense, file: SourceFile): Edit | undefined {
  const { text, language } = file;
  const { preamble, delimiters } = language.environment.options;
  if (file.type !== "liquid" || check === "CheckCrashed" || !language.tags.has("#")) return undefined;
  if (file.liquid.errors.length > 0 || offset < (preamble?.(text) ?? 0)) return undefined;

  const { liquid } = file;
  const isAround = (at: number, { start, end }: Span): boolean => start <= at && at < end;
  const bodyOf = (name: string) => language.tags.get(name)?.body;
  const around = liquid.nodes("tag").filter((tag) => isAround(offset, tag) && tag.markupSpan.start <= offset);
  if (around.some((tag) => offset > tag.markupSpan.end && bodyOf(tag.name) !== "block" && bodyOf(tag.name) !== "rest"))
    return undefined;

  const directive = `# decant-check-disable-next-line ${check}`;
  const statement = [...liquid.nodes("output"), ...liquid.nodes("tag"), ...liquid.nodes("branch")]
    .filter((node) =>
      isAround(offset, { start: node.start, end: node.kind === "output" ? node.end : node.markupSpan.end }),
    )
    .reduce((innermost, { start }) => Math.max(innermost, start), -1);
  const start = statement < 0 ? offset : statement;
  const [open, close] = delimiters.tag;
  const isInLines = around.some((tag) => bodyOf(tag.name) === "lines" && tag.start < start);
  if (!isInLines) {
    // The comment must not stand between `{%-` and the whitespace that it trims.
    const marker = [open, delimiters.output[0]].some((each) => text.startsWith(`${each}-`, start)) ? "-" : "";
    return { start, end: start, text: `${open}${marker} ${directive} ${close}` };
  }
  const indentation = /^[ \t]*/.exec(text.slice(text.lastIndexOf("\n", start) + 1, start))?.[0];
  return { start, end: start, text: `${directive}${text.includes("\r\n") ? "\r\n" : "\n"}${indentation}` };
}
