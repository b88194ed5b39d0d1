import { defineFilter } from "@decant/core";
import { characterCount, sliceCharacters } from "@decant/core/values";
import { words } from "./split.js";

const ELLIPSIS = { name: "ellipsis", type: "string", default: "..." } as const;

export const truncate = defineFilter({
  name: "truncate",
  description: "Shortens text to a number of characters, the ellipsis included.",
  example: ["{{ 'Ground control to Major Tom' | truncate: 12 }}", "Ground co..."],
  input: "string",
  parameters: [{ name: "length", type: "integer", default: 50 }, ELLIPSIS],
  returns: "string",
  keepsNil: true,
  apply(text, length, ellipsis) {
    if (text.length <= length || characterCount(text) <= length) return text;
    return sliceCharacters(text, 0, Math.max(0, length - characterCount(ellipsis))) + ellipsis;
  },
});

export const truncatewords = defineFilter({
  name: "truncatewords",
  description: "Shortens text to a number of words, and then adds the ellipsis.",
  example: ["{{ 'Ground control to Major Tom' | truncatewords: 2 }}", "Ground control..."],
  input: "string",
  parameters: [{ name: "words", type: "integer", default: 15 }, ELLIPSIS],
  returns: "string",
  keepsNil: true,
  apply(text, count, ellipsis, context) {
    const most = Math.max(count, 1);
    const found = words(text, most, context);
    return found.length <= most ? text : found.slice(0, most).join(" ") + ellipsis;
  },
});
