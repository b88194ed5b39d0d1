// The inflections of Rails, for English.
import { type Context, defineFilter, type FilterDefinition } from "@decant/core";
import { latinToAscii } from "@decant/core/internal";
import { toNumber } from "@decant/core/values";
import { isNil } from "../operands.js";

function humanized(text: string): string {
  return text
    .replace(/^_+/, "")
    .replace(/_id$/, "")
    .replaceAll("_", " ")
    .replace(/[A-Z]+/g, (letters) => letters.toLowerCase())
    .replace(/^\w/, (letter) => letter.toUpperCase());
}

const humanize = defineFilter({
  name: "humanize",
  description: "Makes a label of a key: spaces for underscores, one capital, and no `_id` at the end.",
  example: ["{{ 'tea_shop_id' | humanize }}", "Tea shop"],
  input: "string",
  returns: "string",
  apply: humanized,
});

const titleize = defineFilter({
  name: "titleize",
  description: "Divides text at underscores, dashes and inner capitals, and starts each word with a capital.",
  example: ["{{ 'earlGrey_tea-pot' | titleize }}", "Earl Grey Tea Pot"],
  input: "string",
  returns: "string",
  apply(text, context) {
    context.work(32 * text.length);
    const underscored = text.replaceAll("::", "/").replace(/(?<=[A-Z\d])(?=[A-Z][a-z])|(?<=[a-z\d])(?=[A-Z])|-/g, "_");
    // Rails lowers letters beyond ASCII only in text that it had to look at.
    return humanized(/[A-Z-]|::/.test(text) ? underscored.toLowerCase() : text).replace(
      /(?<![\p{L}\p{N}]|\w['’`()])[a-z]/gu,
      (letter) => letter.toUpperCase(),
    );
  },
});

const UNCOUNTABLE = /\b(?:equipment|fish|information|jeans|money|police|rice|series|sheep|species)$/i;

/** The first ending that fits decides. */
const PLURALS: readonly (readonly [ending: RegExp, plural: string])[] = [
  [/(z)ombies?$/i, "$1ombies"],
  [/(m)oves?$/i, "$1oves"],
  [/(s)ex(?:es)?$/i, "$1exes"],
  [/(c)hild(?:ren)?$/i, "$1hildren"],
  [/(m)[ae]n$/i, "$1en"],
  [/(p)e(?:rson|ople)$/i, "$1eople"],
  [/quiz$/i, "$&zes"],
  [/^(ox)(?:en)?$/i, "$1en"],
  [/^([lm])(?:ouse|ice)$/i, "$1ice"],
  [/(matr|vert|ind)[ei]x$/i, "$1ices"],
  [/(?:x|ch|ss|sh|buffalo|tomato|bus|alias|status)$/i, "$&es"],
  [/([^aeiouy]|qu)y$/i, "$1ies"],
  [/(?<=[^f])fe$|(?<=[lr])f$/i, "ves"],
  [/(s|^ax|^test)is$/i, "$1es"],
  [/([ti])(?:um|a)$/i, "$1a"],
  [/(octop|vir)(?:us|i)$/i, "$1i"],
  [/s?$/i, "s"],
];

const pluralize = defineFilter({
  name: "pluralize",
  description: "The plural of an English word, unless the count is 1.",
  example: ["{{ 'leaf blower' | pluralize: 1 }}, {{ 'person' | pluralize: 3 }}", "leaf blower, people"],
  input: "string",
  parameters: [{ name: "count", type: "any", default: 2 }],
  returns: "string",
  apply(word, count, context) {
    context.work(32 * word.length);
    const isOne = !isNil(count) && Number.parseFloat(String(toNumber(count, context))) === 1;
    const rule = isOne || word === "" || UNCOUNTABLE.test(word) ? undefined : PLURALS.find(([end]) => end.test(word));
    return rule ? word.replace(...rule) : word;
  },
});

/** Like Rails, it spells only the letters of Latin-1 and Latin Extended-A. */
function words(text: string, separators: RegExp, context: Context): string[] {
  context.work(32 * text.length);
  context.reserveItems(text.length / 2);
  return latinToAscii(text.normalize())
    .split(separators)
    .filter(Boolean)
    .map((word) => word.toLowerCase());
}

const parameterize = defineFilter({
  name: "parameterize",
  description: "Makes a part of a URL: small ASCII letters, digits and underscores, with a separator for all else.",
  example: ["{{ 'Crème brûlée, no_1!' | parameterize }}", "creme-brulee-no_1"],
  input: "string",
  parameters: [{ name: "separator", type: "string", default: "-" }],
  returns: "string",
  apply(text, separator, context) {
    const parts = words(text, separator === "-" ? /\W+/ : separator === "_" ? /[^a-z\d-]+/i : /[^\w-]+/, context);
    context.reserve(text.length + parts.length * separator.length);
    return parts.join(separator);
  },
});

const slugify = defineFilter({
  name: "slugify",
  description: "Like `parameterize`, but an underscore also becomes a dash.",
  example: ["{{ 'Crème brûlée, no_1!' | slugify }}", "creme-brulee-no-1"],
  input: "string",
  returns: "string",
  apply: (text, context) => words(text, /[^A-Za-z\d]+/, context).join("-"),
});

export const INFLECTION: readonly FilterDefinition[] = [humanize, titleize, pluralize, parameterize, slugify];
