import { defineFilter } from "@decant/core";
import { characterCount, isSpace, sliceCharacters } from "@decant/core/values";
import { collapseSpaces } from "./whitespace.js";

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
    const tidyEnd = endOfTidyWords(text, Math.max(count, 1));
    if (tidyEnd !== -1) return tidyEnd === text.length ? text : text.slice(0, tidyEnd) + ellipsis;
    const end = endOfWords(text, Math.max(count, 1));
    // Even whitespace after the last word counts as more text.
    if (end === text.length) return text;
    const kept = collapseSpaces(text.slice(0, end), context);
    return (kept.startsWith(" ") ? kept.slice(1) : kept) + ellipsis;
  },
});

/** `endOfWords` for the common case, in which single spaces divide the words. Otherwise -1. */
function endOfTidyWords(text: string, count: number): number {
  let end = -1;
  for (let words = 0; words < count && end < text.length; words++) {
    const next = text.indexOf(" ", end + 1);
    if (next === end + 1) return -1;
    end = next === -1 ? text.length : next;
  }
  return /[\t-\r]/.test(text.slice(0, end)) ? -1 : end;
}

/** Where the first so many words end, or the end of the text if it has fewer. */
function endOfWords(text: string, count: number): number {
  const { length } = text;
  let words = 0;
  let isInWord = false;
  for (let at = 0; at < length; at++) {
    const isGap = isSpace(text.charCodeAt(at));
    if (isGap && isInWord && ++words === count) return at;
    isInWord = !isGap;
  }
  return length;
}
