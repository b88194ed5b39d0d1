import { inlineText, isFatal } from "../errors/inline.js";
import { type LiquidError, locate } from "../errors/liquid-error.js";
import type { Guard } from "../lower/ir.js";
import type { Context } from "./context.js";
import type { Run } from "./run.js";

/** Writes an error into the output in place of the statement that raised it, or throws it on. */
export function recover(thrown: unknown, context: Context, { at, isSilent }: Guard): void {
  const { source } = context.program;
  const error = locate(thrown, source, context.at);
  if (isFatal(error) && !forgives(error, context.run)) throw error;
  // Building an error takes long enough for a loop of them to matter to the time limit.
  context.work(20_000);
  context.warn(error);
  if (!isSilent) context.write(context.outputText(inlineText(error, source.position(at).line, source.name)) as string);
}

/**
 * Ruby Liquid reports a runaway partial inline. That is safe once: a second overflow means that the
 * recursion branches, and would never end.
 */
function forgives(error: LiquidError, run: Run): boolean {
  if (error.code !== "partial-depth-limit" || run.hasOverflowed) return false;
  run.hasOverflowed = true;
  return true;
}
