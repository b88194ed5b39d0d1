import { type Context, defineFilter, type FilterDefinition } from "@decant/core";
import { after, mapEach, plainValue, toText } from "@decant/core/values";
import { renderOf } from "../render/render.js";
import { toHost } from "../values/host.js";

function rewriting(
  name: string,
  description: string,
  rewrite: (text: string, context: Context) => unknown,
): FilterDefinition {
  return defineFilter({ name, description, input: "string", returns: "string", apply: rewrite });
}

const NOT_ALPHANUMERIC = /[^\p{L}\p{M}\p{Nd}]+/gu;

/** By mode: what becomes a hyphen. */
const SEPARATORS = new Map([
  ["default", NOT_ALPHANUMERIC],
  ["latin", NOT_ALPHANUMERIC],
  ["raw", /\s+/g],
  ["ascii", /[^a-zA-Z\d]+/g],
  ["pretty", /[^\p{L}\p{M}\p{Nd}!$&'()+,.;=@_~]+/gu],
]);

const LETTERS: Readonly<Record<string, string>> = {
  æ: "ae",
  ð: "d",
  ø: "o",
  ß: "ss",
  œ: "oe",
  þ: "th",
  ẞ: "SS",
  Œ: "OE",
  Þ: "TH",
};

function withoutAccents(text: string): string {
  return text.replace(/[ß-öø-ÿÞŒœẞ]/g, (letter) => LETTERS[letter] ?? letter.normalize("NFD").charAt(0));
}

/** Han, kana and Hangul. */
const IDEOGRAPH = /[\u3040-\u30FF\u3400-\u4DBF\u4E00-\u9FFF\uAC00-\uD7AF\uF900-\uFAFF]/g;

function digest(text: string, key: string | undefined, context: Context): unknown {
  return renderOf(context).engine.platform.digest(text, key);
}

export const textFilters: readonly FilterDefinition[] = [
  rewriting("normalize_whitespace", "One space for each run of whitespace.", (text) => text.replace(/\s+/g, " ")),
  rewriting("cgi_escape", "Escapes text for a query, with `+` for a space.", (text) =>
    encodeURIComponent(text).replace(/%20|[!'()*]/g, (found) =>
      found === "%20" ? "+" : `%${found.charCodeAt(0).toString(16).toUpperCase()}`,
    ),
  ),
  rewriting("uri_escape", "Escapes what cannot stand in an address.", (text) =>
    encodeURI(text).replace(/%5[BD]/g, decodeURIComponent),
  ),
  rewriting("sha256", "The SHA-256 of the text, in hexadecimal.", (text, context) => digest(text, undefined, context)),
  defineFilter({
    name: "hmac_sha256",
    description: "The HMAC of the text under a key, in hexadecimal.",
    input: "string",
    parameters: [{ name: "key", type: "string", default: "" }],
    returns: "string",
    apply: digest,
  }),
  defineFilter({
    name: "slugify",
    description: "Lower case and hyphens, in the mode `default`, `raw`, `pretty`, `ascii`, `latin` or `none`.",
    input: "string",
    parameters: [
      { name: "mode", type: "string", default: "default" },
      { name: "cased", type: "boolean", default: false },
    ],
    returns: "string",
    apply(text, mode, isCased) {
      const separator = SEPARATORS.get(mode);
      const plain = mode === "latin" ? withoutAccents(text) : text;
      const slug = separator ? plain.replace(separator, "-").replace(/^-|-$/g, "") : plain;
      return isCased ? slug : slug.toLowerCase();
    },
  }),
  defineFilter({
    name: "number_of_words",
    description: "Counts words. In the modes `cjk` and `auto`, each Chinese, Japanese or Korean character is one.",
    input: "string",
    parameters: [{ name: "mode", type: "string", default: "" }],
    returns: "integer",
    apply(text, mode, context) {
      context.work(16 * text.length);
      const spaced = mode === "cjk" || mode === "auto" ? text.replace(IDEOGRAPH, " x ") : text;
      let count = 0;
      for (const word = /\S+/g; word.test(spaced); ) count++;
      return count;
    },
  }),
  defineFilter({
    name: "array_to_sentence_string",
    description: "Joins items with commas, and a word before the last.",
    input: "list",
    parameters: [{ name: "connector", type: "string", default: "and" }],
    returns: "string",
    apply(items, connector, context) {
      let size = 0;
      const textOf = (item: unknown): unknown =>
        after(toText(item, context), (text) => {
          size += text.length + 2;
          context.reserve(size);
          return text;
        });
      return after(mapEach(items, textOf), (words) =>
        words.length < 3
          ? words.join(` ${connector} `)
          : `${words.slice(0, -1).join(", ")}, ${connector} ${words.at(-1)}`,
      );
    },
  }),
  defineFilter({
    name: "to_integer",
    description: "The value as JavaScript's `Number` reads it.",
    input: "any",
    returns: "number",
    apply(input, context) {
      const value = toHost(plainValue(input), context);
      return Array.isArray(value) ? Number.NaN : Number(value);
    },
  }),
];
