import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { lint } from "./lint.js";

const jekyll = { flavor: "jekyll" };
const shopify = { flavor: "shopify" };
const platformos = { flavor: "platformos" };

describe("JSONSyntaxError", () => {
  test("points at the first fault of a file or a schema", async () => {
    const files = {
      "locales/en.default.json": '{\n  "a": "b"\n  "c": "d"\n}',
      "sections/a.liquid": "é\n{% schema %}\n{ name: 1 }\n{% endschema %}",
    };
    expect(await lint("JSONSyntaxError", files, shopify)).toEqual([
      "locales/en.default.json:3:3 Invalid JSON: Expected ','.",
      "sections/a.liquid:3:3 Invalid JSON: Unexpected text. Keys and strings need double quotes.",
    ]);
  });

  test("takes comments and trailing commas only where the platform does", async () => {
    const json = '/* made */ { "a": [1,], }';
    expect(await lint("JSONSyntaxError", { "config/settings_data.json": json }, shopify)).toEqual([]);
    expect(await lint("JSONSyntaxError", { "app/pos-modules.json": json }, platformos)).toEqual([
      "app/pos-modules.json:1:1 Invalid JSON: A comment is not allowed here.",
    ]);
    expect(await lint("JSONSyntaxError", { "_data/a.json": "{ a: [1,] }" }, jekyll)).toEqual([]);
    expect(await lint("JSONSyntaxError", { "_data/a.json": '{ "a": [1 }' }, jekyll)).toHaveLength(1);
  });

  test("reports endless nesting", async () => {
    expect(await lint("JSONSyntaxError", { "config/a.json": "[".repeat(100_000) }, shopify)).toEqual([
      "config/a.json:1:1 Invalid JSON: It nests too deep.",
    ]);
  });
});

describe("ValidJSON", () => {
  test("reports a repeated key", async () => {
    expect(await lint("ValidJSON", { "_data/a.json": '[{ "a": 1, "a": 2 }, { "a": 3 }]' }, jekyll)).toEqual([
      "_data/a.json:1:12 The key 'a' is repeated, so its earlier value is lost.",
    ]);
  });

  test("wants a manifest to be a hash", async () => {
    const files = { "app/pos-modules.json": "[]", "modules/a/template-values.json": "{}" };
    expect(await lint("ValidJSON", files, platformos)).toEqual(["app/pos-modules.json:1:1 Expected keys with values."]);
  });
});

describe("YAMLSyntaxError", () => {
  test.each(["\n", "\r\n"])("points at the fault in a file or in front matter, with %j", async (newline) => {
    const files = {
      "_data/a.yml": "a: 1\nb: c: d\n".replaceAll("\n", newline),
      "a.md": "---\ntitle: Tea\nkind: *green\n---\n".replaceAll("\n", newline),
    };
    expect(await lint("YAMLSyntaxError", files, jekyll)).toEqual([
      expect.stringMatching(/^_data\/a.yml:2:5 Invalid YAML: /),
      "a.md:3:7 Invalid YAML: there is no anchor 'green' before this alias.",
    ]);
  });

  test("takes what Ruby takes", async () => {
    const yaml = "a: 'one\ntwo'\nb: [\n1,\n2\n]\na: !odd 1\nc: &c { d: 1 }\ne:\n  <<: *c\n";
    expect(await lint("YAMLSyntaxError", { "_data/a.yml": yaml, "_data/b.yml": "# none\n" }, jekyll)).toEqual([]);
  });

  test("keeps positions after lines that only Ruby takes", async () => {
    const page = "---\nmetadata: { a: 'one\ntwo\nthree', b: 1 }\nslgu: a\n---\n";
    expect(await lint("ValidFrontmatter", { "app/views/pages/a.liquid": page }, platformos)).toEqual([
      "app/views/pages/a.liquid:5:1 Unknown key 'slgu' in the front matter of a page. Did you mean 'slug'?",
    ]);
  });

  test("stops at aliases that multiply", async () => {
    const levels = Array.from({ length: 30 }, (_, level) => `k${level + 1}: &k${level + 1} [*k${level}, *k${level}]`);
    const files = { "app/translations/en.yml": ["k0: &k0 a", ...levels].join("\n") };
    expect(await lint("YAMLSyntaxError", files, platformos)).toEqual([expect.stringContaining("too many values")]);
  });

  test("any text is either read or reported inside the file", async () => {
    const pieces = fc.constantFrom(
      ..."a|: |- |\n|\n  |'|\"|[|]|{|}|,|&a |*a|<<: |? |!t |#|>\n|---\n|\t|\r\n".split("|"),
    );
    const property = fc.asyncProperty(fc.array(pieces, { maxLength: 14 }), async (parts) => {
      const text = parts.join("");
      const files = { "app/translations/en.yml": text, "app/views/pages/a.liquid": `---\n${text}\n---\n` };
      for (const offense of await lint("YAMLSyntaxError", files, platformos))
        expect(Number(offense.split(":")[1])).toBeLessThanOrEqual(text.split("\n").length + 2);
    });
    await fc.assert(property, { seed: 8, numRuns: 200 });
  });
});

describe("TranslationKeyExists", () => {
  test("in a theme, for templates and for schemas", async () => {
    const files = {
      "locales/en.default.json": '{ "cart": { "title": "Cart", "items": { "one": "1", "other": "n" } } }',
      "locales/en.default.schema.json": '{ "names": { "cart": "Cart" } }',
      "sections/cart.liquid": `{{ 'cart.titel' | t }}{{ 'cart.items' | t: count: 2 }}{{ 'shopify.pagination.next' | t }}
{{ 'sections.cart.own' | t }}{{ key | t }}{{ 'cart.' | append: key | t }}{{ 'names.cart' | t }}
{% schema %}{ "name": "t:names.cart", "class": "t:cart.title", "locales": { "en": { "own": "Own" } } }{% endschema %}`,
    };
    expect(await lint("TranslationKeyExists", files, shopify)).toEqual([
      "sections/cart.liquid:1:4 No locale has a translation for 'cart.titel'. Did you mean 'cart.title'?",
      "sections/cart.liquid:2:77 No locale has a translation for 'names.cart'.",
      "sections/cart.liquid:3:48 No locale has a translation for 'cart.title'.",
    ]);
  });

  test("in an app, with modules, scopes and defaults", async () => {
    const files = {
      "app/translations/en.yml": "en:\n  tea:\n    green: Green\n  a.b: Dotted\n",
      "modules/shop/public/translations/en.yml": "en:\n  cart: Cart\n",
      "app/views/pages/a.liquid": `{{ 'tea.green' | t }}{{ 'tea' | t }}{{ 'a.b' | t }}{{ 'green' | t: scope: 'tea' }}
{{ 'none' | t: default: 'x' }}{{ 'none' | t: scope: any }}{{ 'modules/shop/cart' | t }}{{ 'modules/absent/a' | t }}
{{ 'cart' | t }}{{ 'time.formats.short' | t }}`,
    };
    expect(await lint("TranslationKeyExists", files, platformos)).toEqual([
      "app/views/pages/a.liquid:3:4 No locale has a translation for 'cart'.",
    ]);
  });

  test("is quiet while a locale cannot be read", async () => {
    const files = { "locales/en.default.json": "{", "snippets/a.liquid": "{{ 'a' | t }}" };
    expect(await lint("TranslationKeyExists", files, shopify)).toEqual([]);
  });
});

describe("MatchingTranslations", () => {
  test("reports keys that differ from the default locale's", async () => {
    const files = {
      "locales/en.default.json": '{ "cart": { "title": "Cart", "note": "Note" } }',
      "locales/de.json": '{\n  "cart": { "title": "Korb", "more": "Mehr" }\n}',
    };
    expect(await lint("MatchingTranslations", files, shopify)).toEqual([
      "locales/de.json:2:3 The translation for 'cart.note' is missing in de.",
      "locales/de.json:2:30 The default locale, en, has no translation for 'cart.more'.",
    ]);
  });

  test("lets plural forms and Shopify's own keys differ", async () => {
    const files = {
      "locales/en.default.json": '{ "n": { "one": "1", "other": "n" } }',
      "locales/pl.json": '{ "n": { "few": "2", "many": "5" }, "shopify": { "a": "b" } }',
      "locales/pl.schema.json": '{ "a": "b" }',
    };
    expect(await lint("MatchingTranslations", files, shopify)).toEqual([]);
  });

  test("joins a locale's files, keeps modules apart, and reports a key once", async () => {
    const files = {
      "app/translations/en.yml": "en:\n  tea: { green: a, black: b }\n  cup: c\n",
      "app/translations/de/cups.yml": "de:\n  cup: c\n",
      "app/translations/de/teas.yml": "de:\n  tea: { green: a }\n",
      "modules/shop/public/translations/en.yml": "en:\n  cart: Cart\n",
    };
    expect(await lint("MatchingTranslations", files, platformos)).toEqual([
      "app/translations/de/teas.yml:2:3 The translation for 'tea.black' is missing in de.",
    ]);
  });
});
