import { LiquidError } from "@decant/core";

/** Adds to a parser's error what copying from a page has left in the text, which a parser reports only by its effect. */
export function explainPasting(error: unknown, text: string): unknown {
  if (!(error instanceof LiquidError) || error.hint) return error;
  const line = text.split("\n")[error.line - 1] ?? "";
  const hint = line.startsWith("```")
    ? "Remove the lines of Markdown's code fence."
    : line.includes("\u00A0") && "This line has a no-break space. Type an ordinary one in its place.";
  if (!hint) return error;
  return new LiquidError(error.code, error.reason, {
    hint,
    source: { text, name: error.templateName },
    offset: error.offset,
  });
}
