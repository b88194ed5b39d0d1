import { type Context, defineFilter, LiquidError } from "@decant/core";
import { indexOfText, TextBuilder } from "@decant/core/values";
import { substitute } from "./substitute.js";

const TARGET = { name: "target", type: "string" } as const;
const REPLACEMENT = { name: "replacement", type: "string", default: "" } as const;

export const replace = defineFilter({
  name: "replace",
  description: "Replaces each occurrence of the target. In the replacement, `\\0` stands for the target.",
  example: ["{{ 'a-b-c' | replace: '-', '+' }}", "a+b+c"],
  input: "string",
  parameters: [TARGET, REPLACEMENT],
  returns: "string",
  apply: replaceAll,
});

export const replaceFirst = defineFilter({
  name: "replace_first",
  description: "Replaces the first occurrence of the target.",
  example: ["{{ 'a-b-c' | replace_first: '-', '+' }}", "a+b-c"],
  input: "string",
  parameters: [TARGET, REPLACEMENT],
  returns: "string",
  apply(text, target, replacement, context) {
    const at = indexOfText(text, target, 0, context);
    return at === -1 ? text : splice(text, at, target, expand(replacement, text, at, target, context));
  },
});

export const replaceLast = defineFilter({
  name: "replace_last",
  description: "Replaces the last occurrence of the target.",
  example: ["{{ 'a-b-c' | replace_last: '-', '+' }}", "a-b+c"],
  input: "string",
  parameters: [TARGET, { name: "replacement", type: "string" }],
  returns: "string",
  apply: (text, target, replacement, context) => splice(text, lastIndexOf(text, target, context), target, replacement),
});

export const remove = defineFilter({
  name: "remove",
  description: "Removes each occurrence of the target.",
  example: ["{{ 'a-b-c' | remove: '-' }}", "abc"],
  input: "string",
  parameters: [TARGET],
  returns: "string",
  apply: (text, target, context) => replaceAll(text, target, "", context),
});

export const removeFirst = defineFilter({
  name: "remove_first",
  description: "Removes the first occurrence of the target.",
  example: ["{{ 'a-b-c' | remove_first: '-' }}", "ab-c"],
  input: "string",
  parameters: [TARGET],
  returns: "string",
  apply: (text, target, context) => splice(text, indexOfText(text, target, 0, context), target, ""),
});

export const removeLast = defineFilter({
  name: "remove_last",
  description: "Removes the last occurrence of the target.",
  example: ["{{ 'a-b-c' | remove_last: '-' }}", "a-bc"],
  input: "string",
  parameters: [TARGET],
  returns: "string",
  apply: (text, target, context) => splice(text, lastIndexOf(text, target, context), target, ""),
});

function splice(text: string, at: number, target: string, replacement: string): string {
  return at === -1 ? text : text.slice(0, at) + replacement + text.slice(at + target.length);
}

/** JavaScript searches backwards naively, so a long target is searched in windows, with the clock checked between. */
function lastIndexOf(text: string, target: string, context: Context): number {
  const window = Math.ceil(1_000_000 / (target.length + 1));
  for (let last = text.length - target.length; last >= 0; last -= window) {
    const start = Math.max(0, last - window + 1);
    const at = text.slice(start, last + target.length).lastIndexOf(target);
    if (at !== -1) return start + at;
    context.work((last - start) * target.length);
  }
  return -1;
}

function replaceAll(text: string, target: string, replacement: string, context: Context): string {
  let at = indexOfText(text, target, 0, context);
  if (at === -1) return text;
  const result = new TextBuilder(context);
  const isLiteral = !replacement.includes("\\");
  let copied = 0;
  while (at !== -1) {
    result.add(text.slice(copied, at) + (isLiteral ? replacement : expand(replacement, text, at, target, context)));
    copied = at + target.length;
    context.work(32);
    if (target !== "") at = indexOfText(text, target, copied, context);
    // An empty target matches before each character, and at the end.
    else at = at < text.length ? at + ((text.codePointAt(at) as number) > 0xffff ? 2 : 1) : -1;
  }
  result.add(text.slice(copied));
  return result.toString();
}

const REFERENCE = /\\(?:[\d&`'\\]|k<)/g;

/** Ruby reads back-references in a replacement even where the target is plain text. */
function expand(replacement: string, text: string, at: number, target: string, context: Context): string {
  const resolve = (reference: string): string => {
    switch (reference[1]) {
      case "0":
      case "&":
        return target;
      case "`":
        return text.slice(0, at);
      case "'":
        return text.slice(at + target.length);
      case "\\":
        return "\\";
      case "k":
        throw new LiquidError("invalid-argument", "the replacement refers to a named group, and the target has none");
      default:
        return "";
    }
  };
  context.work(replacement.length);
  return substitute(replacement, REFERENCE, resolve, context);
}
