// What the tags that call a partial have in common.
import { type Context, isFatal, LiquidError, type MaybePromise, type Template } from "@decant/core";
import { unwrapSafe } from "@decant/core/values";
import { catching } from "../values/catching.js";

export function partialName(value: unknown): string {
  const name = unwrapSafe(value);
  if (typeof name === "string" && name !== "") return name;
  throw new LiquidError("invalid-template-name", "The name must be a string that is not empty");
}

export function isMissingPartial(error: unknown): boolean {
  return error instanceof LiquidError && error.code === "template-not-found";
}

export function loadPartial(name: unknown, context: Context): MaybePromise<Template> {
  return context.partial(partialName(name));
}

/** Calls of functions nest deeply, so the message of an error that comes out of one says where it was called. */
export function traced(context: Context, call: () => MaybePromise<void>): MaybePromise<void> {
  return catching(call, (error) => {
    if (error instanceof LiquidError && error.line > 0 && !isFatal(error))
      error.message += `\n  called from ${context.templateName ?? "<template>"}:${context.line}`;
    throw error;
  });
}
