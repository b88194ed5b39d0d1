import { type Context, defineFilter } from "@decant/core";
import { indexOfText } from "@decant/core/values";

/** A piece costs about as much memory as this many items of an array. */
const ITEMS_PER_PIECE = 4;

const UNTIDY_SPACE = /^ |[\t-\r]| {2}/;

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
    const pieces = piecesOf(text, separator, context);
    while (pieces.length > 0 && pieces[pieces.length - 1] === "") pieces.pop();
    return pieces;
  },
});

function piecesOf(text: string, separator: string, context: Context): string[] {
  if (separator === "") return characters(text, context);
  return separator === " " && UNTIDY_SPACE.test(text) ? words(text, context) : cut(text, separator, context);
}

function words(text: string, context: Context): string[] {
  const found: string[] = [];
  for (const [word] of text.matchAll(/[^\t-\r ]+/g)) context.reserveItems(found.push(word) * ITEMS_PER_PIECE);
  return found;
}

function characters(text: string, context: Context): string[] {
  context.reserveItems(text.length);
  return Array.from(text);
}

/** Twice as fast as `String.prototype.split` on short text, and charged as it goes. */
function cut(text: string, separator: string, context: Context): string[] {
  // Growing an array costs more than dropping the empty pieces at its end, which is done anyway.
  // A literal of only constants would be copy-on-write, which sends V8's stores down their slowest path.
  const pieces = [text, "", "", ""];
  let count = 0;
  for (let start = 0; start !== -1; ) {
    const at = indexOfText(text, separator, start, context);
    pieces[count++] = text.slice(start, at === -1 ? text.length : at);
    start = at === -1 ? at : at + separator.length;
    if (count % 64 === 0) context.reserveItems(count * ITEMS_PER_PIECE);
  }
  return pieces;
}
