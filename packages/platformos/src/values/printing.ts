import { type Context, type MaybePromise, SafeString } from "@decant/core";
import { after, isHash, toText } from "@decant/core/values";
import { toJson } from "./json.js";

/** A visitor can make a hash of any parameter. Without these, its strings can open no tag and give no attribute a value. */
const UNSAFE_IN_HTML = /[<>&='\u2028\u2029]/g;

export function isContainer(value: unknown): boolean {
  return Array.isArray(value) || isHash(value);
}

/** What a value is for `{{ }}`, which prints a hash or an array as JSON. */
export function printable(value: unknown, context: Context): unknown {
  if (typeof value !== "object" || !isContainer(value)) return value;
  return after(toJson(value, context, UNSAFE_IN_HTML), (json) => new SafeString(json));
}

/** The text of a value, not escaped. That of a hash or an array is JSON. */
export function textOf(value: unknown, context: Context): MaybePromise<string> {
  return isContainer(value) ? toJson(value, context, null) : toText(value, context);
}
