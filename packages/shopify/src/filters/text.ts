import { defineFilter, type FilterDefinition } from "@decant/core";
import { after, escapeHtml, magnitude, TextBuilder } from "@decant/core/values";
import { read } from "../values/shape.js";
import { encodePart, handleOf } from "../values/urls.js";

const urlEscape = (name: string, description: string, unsafe: RegExp, output: string): FilterDefinition =>
  defineFilter({
    name,
    description,
    example: [`{{ '/a b&c' | ${name} }}`, output],
    input: "string",
    returns: "string",
    apply(text, context) {
      context.reserve(3 * text.length);
      return text.replace(unsafe, encodePart);
    },
  });

const ADDRESS = {
  first_name: "text",
  last_name: "text",
  company: "text",
  address1: "text",
  address2: "text",
  city: "text",
  province: "text",
  province_code: "text",
  zip: "text",
  country: "text",
  country_code: "text",
} as const;

const ZIP_FIRST = new Set("AT BE CH CZ DE DK ES FI FR GR IS IT LU NL NO PL PT SE SK TR".split(" "));

export const textFilters: readonly FilterDefinition[] = [
  defineFilter({
    name: "handleize",
    aliases: ["handle"],
    description: "The text as a handle: in lower case, without accents, and with hyphens between its words.",
    example: ["{{ '100% Crème & Co.' | handleize }}", "100-creme-co"],
    input: "string",
    returns: "string",
    apply(text, context) {
      context.work(8 * text.length);
      return handleOf(text);
    },
  }),
  defineFilter({
    name: "camelize",
    aliases: ["camelcase"],
    description: "Joins the words of the text, each with a capital.",
    example: ["{{ 'coming-soon' | camelize }}", "ComingSoon"],
    input: "string",
    returns: "string",
    apply: (text) =>
      text.replace(/(?:^|[\s_-])([^\s_-]?)/gu, (_all, first: string) => first.toUpperCase()).replace(/[\s_-]/g, ""),
  }),
  defineFilter({
    name: "pluralize",
    description: "The first word for a count of one, and otherwise the second.",
    example: ["{{ 3 | pluralize: 'cup', 'cups' }}", "cups"],
    input: "number",
    parameters: [
      { name: "singular", type: "string" },
      { name: "plural", type: "string" },
    ],
    returns: "string",
    apply: (count, singular, plural) => (magnitude(count) === 1 ? singular : plural),
  }),
  urlEscape(
    "url_escape",
    "Escapes what may not stand in a URL, and keeps the URL's own punctuation.",
    /[^\w.~!*'();:@&=+$,/?[\]-]+/gu,
    "/a%20b&c",
  ),
  urlEscape("url_param_escape", "As `url_escape`, and escapes `&` too.", /[^\w.~!*'();:@=+$,/?[\]-]+/gu, "/a%20b%26c"),
  defineFilter({
    name: "format_code",
    description: "Sets a gift card's code in groups of four.",
    example: ["{{ 'A1B2C3D4' | format_code }}", "A1B2 C3D4"],
    input: "string",
    returns: "string",
    apply: (code) => code.replace(/\s/g, "").replace(/.{4}(?=.)/gu, "$& "),
  }),
  defineFilter({
    name: "highlight",
    description: "Marks each of the search's words in HTML, whatever its case. Tags and entities stay whole.",
    example: ["{{ 'Green tea' | highlight: 'TEA' }}", 'Green <strong class="highlight">tea</strong>'],
    input: "string",
    parameters: [{ name: "terms", type: "string" }],
    returns: "string",
    apply(html, terms, context) {
      const words = terms
        .slice(0, 256)
        .split(/[\s*"]+/)
        .filter(Boolean)
        .sort((one, other) => other.length - one.length);
      if (words.length === 0) return html;
      context.work(20_000 + html.length * terms.slice(0, 256).length);
      const pattern = words.map((word) =>
        escapeHtml(word, context)
          .replace(/[$(-+.?[-^{-}]/g, "\\$&")
          .replaceAll("&#39;", "(?:'|&#39;)"),
      );
      const marked = new TextBuilder(context);
      let copied = 0;
      for (const { 0: text, 1: word, index } of html.matchAll(
        new RegExp(`(${pattern.join("|")})|<[^<>]*>|&#?\\w+;`, "gi"),
      )) {
        if (word === undefined) continue;
        marked.add(`${html.slice(copied, index)}<strong class="highlight">${text}</strong>`);
        copied = index + text.length;
      }
      return marked.toString() + html.slice(copied);
    },
  }),
  defineFilter({
    name: "format_address",
    description: "An address as a paragraph. The postcode comes before the city where most of Europe puts it there.",
    example: ["{{ customer.default_address | format_address }}", ""],
    input: "any",
    returns: "string",
    keepsNil: true,
    safety: "escapes",
    apply: (input, context) =>
      after(read(input, ADDRESS, context), (address) => {
        const { city, zip } = address;
        const province = address.province_code || address.province;
        const place = ZIP_FIRST.has(address.country_code) ? [zip, city, province] : [city, province, zip];
        const lines = [
          [address.first_name, address.last_name],
          [address.company],
          [address.address1],
          [address.address2],
          place,
          [address.country],
        ]
          .map((parts) => escapeHtml(parts.filter(Boolean).join(" "), context))
          .filter(Boolean);
        return `<p>${lines.join("<br>")}</p>`;
      }),
  }),
];
