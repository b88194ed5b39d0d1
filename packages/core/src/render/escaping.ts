import { plainValue } from "../values/drop.js";
import { escapeHtml } from "../values/escape-html.js";
import { after, type MaybePromise } from "../values/maybe-promise.js";
import { SafeString } from "../values/safe-string.js";
import { joinLeaves, toOutput, toText } from "../values/text.js";
import type { Context } from "./context.js";

export function outputText(value: unknown, context: Context): MaybePromise<string> {
  return context.options.autoEscape ? escapedOutput(value, context) : toOutput(value, context);
}

/** `toOutput` under auto-escaping. Safe strings pass, also as the items of an array. */
export function escapedOutput(value: unknown, context: Context): MaybePromise<string> {
  return typeof value === "string" ? escapeText(value, context) : joinLeaves(value, context, escapedText);
}

/** `toText` under auto-escaping. */
export function escapedText(value: unknown, context: Context): MaybePromise<string> {
  const plain = value instanceof SafeString ? value : plainValue(value);
  if (plain instanceof SafeString) return plain.valueOf();
  return after(toText(plain, context), (text) => escapeText(text, context));
}

function escapeText(text: string, context: Context): string {
  const { autoEscape } = context.options;
  context.work(text.length);
  return typeof autoEscape === "function" ? autoEscape(text) : escapeHtml(text, context);
}
