import { type Context, defineFilter, SafeString } from "@decant/core";
import { after, escapeHtml, TextBuilder, toText } from "@decant/core/values";
import { substitute } from "../text/substitute.js";

export const escapeFilter = defineFilter({
  name: "escape",
  aliases: ["h"],
  description: "Escapes `&`, `<`, `>` and quotes for HTML.",
  example: ["{{ '1 < 2 & 3' | escape }}", "1 &lt; 2 &amp; 3"],
  input: "string",
  returns: "string",
  keepsNil: true,
  safety: "escapes",
  apply: escapeHtml,
});

const UNESCAPED = /["<>']|&(?!(?:[a-zA-Z]+|#\d+);)/g;

export const escapeOnce = defineFilter({
  name: "escape_once",
  description: "Like `escape`, but leaves entities as they are.",
  example: ["{{ '1 < 2 &amp; 3' | escape_once }}", "1 &lt; 2 &amp; 3"],
  input: "string",
  returns: "string",
  safety: "escapes",
  apply: (text, context) => substitute(text, UNESCAPED, (character) => escapeHtml(character, context), context),
});

export const safe = defineFilter({
  name: "safe",
  description:
    "Marks text as markup, which auto-escaping leaves alone. Otherwise it does nothing. Ruby Liquid has no such filter.",
  example: ["{{ '<b>' | safe }}", "<b>"],
  input: "any",
  returns: "any",
  sharesInput: true,
  apply(input, context) {
    if (!context.options.autoEscape || input === null || input === undefined) return input;
    return after(toText(input, context), (text) => new SafeString(text));
  },
});

const BLOCKS = [
  ["<script", "</script>"],
  ["<!--", "-->"],
  ["<style", "</style>"],
] as const;

const BLOCK_START = /<(?:script|!--|style)/;

export const stripHtml = defineFilter({
  name: "strip_html",
  description: "Removes tags, and comments, scripts and styles with their content. It is no sanitiser.",
  example: ["{{ '<p>Tea<script>x()</script></p>' | strip_html }}", "Tea"],
  input: "string",
  returns: "string",
  apply: (text, context) => removeTags(BLOCK_START.test(text) ? removeSpans(text, BLOCKS, context) : text),
});

/** After the last `>`, the pattern would search to the end from every `<`. */
function removeTags(text: string): string {
  const end = text.lastIndexOf(">") + 1;
  return text.slice(0, end).replace(/<[^>]*>/g, "") + text.slice(end);
}

/** Removes each span from an opener to its nearest closer. A closer that is missing is searched for only once. */
function removeSpans(text: string, spans: readonly (readonly [string, string])[], context: Context): string {
  const kept = new TextBuilder(context);
  let candidates = spans;
  let copied = 0;
  for (
    let at = text.indexOf("<");
    at !== -1 && candidates.length > 0;
    at = text.indexOf("<", Math.max(at + 1, copied))
  ) {
    context.work(32);
    for (const span of candidates) {
      const [opener, closer] = span;
      if (!text.startsWith(opener, at)) continue;
      const end = text.indexOf(closer, at + opener.length);
      if (end === -1) candidates = candidates.filter((other) => other !== span);
      else {
        kept.add(text.slice(copied, at));
        copied = end + closer.length;
      }
    }
  }
  return kept.toString() + text.slice(copied);
}
