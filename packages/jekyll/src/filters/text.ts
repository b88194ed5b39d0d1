import { defineFilter, type FilterDefinition } from "@decant/core";
import { percentEncode } from "@decant/core/internal";
import { after, mapEach, plainValue, toText, truncateToInteger } from "@decant/core/values";
import { escapable, escapeXml, normalizeWhitespace } from "../values/text.js";
import { escapeUri } from "../values/uri.js";

const CJK = /[\p{sc=Han}\p{sc=Katakana}\p{sc=Hiragana}\p{sc=Hangul}]/gu;

function count(text: string, pattern: RegExp): number {
  let found = 0;
  while (pattern.test(text)) found++;
  return found;
}

const text = { input: "string", returns: "string" } as const;

export const textFilters: readonly FilterDefinition[] = [
  defineFilter({
    name: "xml_escape",
    description: "Escapes text for XML.",
    example: ["{{ '<a & b>' | xml_escape }}", "&lt;a &amp; b&gt;"],
    ...text,
    safety: "escapes",
    apply: (input, context) => escapeXml(escapable(input, context)),
  }),
  defineFilter({
    name: "cgi_escape",
    description: "Encodes text for a query string, with `+` for a space.",
    example: ["{{ 'tea, hot?' | cgi_escape }}", "tea%2C+hot%3F"],
    ...text,
    apply: (input, context) => percentEncode(escapable(input, context), /[^\w.~ -]+/g).replaceAll(" ", "+"),
  }),
  defineFilter({
    name: "uri_escape",
    description: "Encodes the characters that no URL may hold, and leaves reserved ones as they are.",
    example: ["{{ '/find?q=hot tea' | uri_escape }}", "/find?q=hot%20tea"],
    ...text,
    keepsNil: true,
    apply: (input, context) => escapeUri(escapable(input, context)),
  }),
  defineFilter({
    name: "normalize_whitespace",
    description: "Turns each run of whitespace into one space, and strips the ends.",
    example: ["{{ ' a  \n b ' | normalize_whitespace }}", "a b"],
    ...text,
    apply: normalizeWhitespace,
  }),
  defineFilter({
    name: "number_of_words",
    description: "Counts words. In the modes `cjk` and `auto`, each Chinese, Japanese or Korean character is one.",
    example: ["{{ 'green tea 緑茶' | number_of_words: 'cjk' }}", "4"],
    input: "string",
    parameters: [{ name: "mode", type: "string", default: "" }],
    returns: "integer",
    apply(input, mode) {
      if (mode !== "cjk" && mode !== "auto") return count(input, /[^\0\t-\r ]+/g);
      return count(input, CJK) + count(input.replace(CJK, " "), /[^\t-\r ]+/g);
    },
  }),
  defineFilter({
    name: "array_to_sentence_string",
    description: "Joins items with commas, and the connector before the last.",
    example: ["{{ 'a,b,c' | split: ',' | array_to_sentence_string: 'or' }}", "a, b, or c"],
    input: "list",
    parameters: [{ name: "connector", type: "string", default: "and" }],
    returns: "string",
    apply: (items, connector, context) =>
      after(
        mapEach(items, (item) => toText(item, context)),
        (texts) => {
          context.reserve(texts.reduce((sum, each) => sum + each.length + 2, 0));
          if (texts.length < 3) return texts.join(` ${connector} `);
          return `${texts.slice(0, -1).join(", ")}, ${connector} ${texts.at(-1)}`;
        },
      ),
  }),
  defineFilter({
    name: "to_integer",
    description: "The integer that the value starts with. `true` is 1.",
    example: ["{{ '12.5 cups' | to_integer }}", "12"],
    input: "any",
    returns: "integer",
    apply(input, context) {
      const value = plainValue(input);
      if (value instanceof Date) return Math.floor(value.getTime() / 1000);
      return typeof value === "boolean" ? Number(value) : truncateToInteger(value, context);
    },
  }),
];
