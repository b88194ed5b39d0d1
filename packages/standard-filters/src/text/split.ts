import { type Context, defineFilter } from "@decant/core";
import { isSpace } from "@decant/core/values";

/** A piece costs about as much memory as this many items of an array. */
const ITEMS_PER_PIECE = 4;

export const split = defineFilter({
  name: "split",
  description:
    "Cuts text at each separator, and drops empty pieces at the end. A space stands for any run of whitespace.",
  example: ["{{ 'a,b,,c,,' | split: ',' | join: '-' }}", "a-b--c"],
  input: "string",
  parameters: [{ name: "separator", type: "string" }],
  returns: "list",
  apply(text, separator, context) {
    context.allocate(text.length);
    const pieces =
      separator === " "
        ? words(text, Infinity, context)
        : separator === ""
          ? characters(text, context)
          : cut(text, separator, context);
    while (pieces.length > 0 && pieces[pieces.length - 1] === "") pieces.pop();
    return pieces;
  },
});

/** At most `most` words, and then one more piece with the rest, if whitespace follows the last of them. */
export function words(text: string, most: number, context: Context): string[] {
  const found: string[] = [];
  let at = 0;
  while (at < text.length) {
    while (at < text.length && isSpace(text.charCodeAt(at))) at++;
    const start = at;
    if (found.length === most) at = text.length;
    while (at < text.length && !isSpace(text.charCodeAt(at))) at++;
    context.reserveItems(found.push(text.slice(start, at)) * ITEMS_PER_PIECE);
  }
  return found;
}

function characters(text: string, context: Context): string[] {
  context.reserveItems(text.length);
  return Array.from(text);
}

function cut(text: string, separator: string, context: Context): string[] {
  const pieces: string[] = [];
  let start = 0;
  for (let at = text.indexOf(separator); at !== -1; at = text.indexOf(separator, start)) {
    context.reserveItems(pieces.push(text.slice(start, at)) * ITEMS_PER_PIECE);
    start = at + separator.length;
  }
  pieces.push(text.slice(start));
  return pieces;
}
