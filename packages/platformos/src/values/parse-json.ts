import { type Context, LiquidError, parseJson } from "@decant/core";

/** Reads JSON that a template made. A fault names its place in that text, and is itself placed in the template. */
export function readJson(text: string, context: Context): unknown {
  context.work(32 * text.length);
  context.allocate(4 * text.length);
  try {
    return parseJson(text);
  } catch (error) {
    if (!(error instanceof LiquidError) || error.code !== "invalid-data") throw error;
    const offset = error.offset ?? 0;
    const near = text.slice(Math.max(0, offset - 40), offset + 20).replace(/\s+/g, " ");
    throw new LiquidError(
      "invalid-json",
      `${error.reason} at line ${error.line}, column ${error.column} of the JSON, near '${near.trim()}'${stackOf(context)}`,
    );
  }
}

/** As `readJson`, except that blank text, such as the body of an empty response, is nil. */
export function readJsonOrNil(text: string, context: Context): unknown {
  return text.trim() === "" ? null : readJson(text, context);
}

function stackOf(context: Context): string {
  const names = context.templateStack.filter((name) => name !== undefined);
  return names.length > 0 ? ` (partial stack: ${names.join(", ")})` : "";
}
