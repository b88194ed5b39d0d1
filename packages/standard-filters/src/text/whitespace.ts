import { type Context, defineFilter } from "@decant/core";
import { stripEnd, stripStart } from "@decant/core/values";
import { substitute } from "./substitute.js";

const LINE_BREAK = /\r?\n/g;
const UNTIDY_SPACE = /[\t-\r ]{2,}|[\t-\r]/g;

export const strip = defineFilter({
  name: "strip",
  description: "Removes whitespace from both ends.",
  example: ["[{{ '  tea ' | strip }}]", "[tea]"],
  input: "string",
  returns: "string",
  safety: "preserves",
  apply: (text) => stripEnd(stripStart(text)),
});

export const lstrip = defineFilter({
  name: "lstrip",
  description: "Removes whitespace from the start.",
  example: ["[{{ '  tea ' | lstrip }}]", "[tea ]"],
  input: "string",
  returns: "string",
  safety: "preserves",
  apply: stripStart,
});

export const rstrip = defineFilter({
  name: "rstrip",
  description: "Removes whitespace from the end.",
  example: ["[{{ '  tea ' | rstrip }}]", "[  tea]"],
  input: "string",
  returns: "string",
  safety: "preserves",
  apply: stripEnd,
});

export const squish = defineFilter({
  name: "squish",
  description: "Removes whitespace from both ends, and turns each other run of it into one space.",
  example: ["[{{ ' earl   grey ' | squish }}]", "[earl grey]"],
  input: "string",
  returns: "string",
  keepsNil: true,
  safety: "preserves",
  apply: (text, context) => collapseSpaces(stripEnd(stripStart(text)), context),
});

export const stripNewlines = defineFilter({
  name: "strip_newlines",
  description: "Removes line breaks.",
  example: ["{{ 'a\nb' | strip_newlines }}", "ab"],
  input: "string",
  returns: "string",
  safety: "preserves",
  apply: (text, context) => (text.includes("\n") ? substitute(text, LINE_BREAK, () => "", context) : text),
});

export const newlineToBr = defineFilter({
  name: "newline_to_br",
  description: "Puts `<br />` before each line break.",
  example: ["{{ 'a\nb' | newline_to_br }}", "a<br />\nb"],
  input: "string",
  returns: "string",
  safety: "builds",
  apply: (text, context) => substitute(text, LINE_BREAK, () => "<br />\n", context),
});

/** Turns each run of whitespace into one space. */
export function collapseSpaces(text: string, context: Context): string {
  return substitute(text, UNTIDY_SPACE, () => " ", context);
}
