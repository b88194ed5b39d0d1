import { Catalog, extractMessages } from "@decant/translate";
import { expect, test } from "vitest";
import { envWith } from "./support.js";

test("the tag, its branch and its closer can be renamed", () => {
  const env = envWith({ tag: { name: "trans", end: "done", pluralName: "many" } });
  expect(env.renderSync("{% trans count: 2 %}one{% many %}several{% done %}")).toBe("several");
  expect(env.tags.has("translate")).toBe(false);
});

test("filters in arguments can be forbidden", () => {
  expect(() =>
    envWith({ tag: { simpleFilters: false } }).parse("{% translate a: b | size %}{% endtranslate %}"),
  ).toThrow(/1:17: .*cannot have filters/);
});

test("whitespace can be kept", () => {
  expect(envWith({ tag: { trimMessages: false } }).renderSync("{% translate %} a\n b {% endtranslate %}")).toBe(
    " a\n b ",
  );
});

test("the count and the context can come from elsewhere", () => {
  const env = envWith({
    catalogs: [new Catalog("en", { shop: { a: ["one", "%(count)s items"] } })],
    tag: { resolveCount: ({ items }) => items.length, resolveContext: (_variables, context) => context.templateName },
  });
  const page = env.parse("{% translate items: list %}a{% plural %}b{% endtranslate %}", "shop");
  expect(page.renderSync({ list: [1, 2, 3] })).toBe("3 items");
});

test("extraction finds written messages, with their lines and notes", () => {
  const env = envWith();
  const source = `{% # Translators: on a button %}
{{ 'Open' | pgettext: 'verb' }}{{ variable | t }}{{ 'a' | upcase | t }}
{% if a %}{% assign b = 'A cup' | t: plural: 'Cups', count: n %}{% endif %}
{% translate context: 'tea' %} 5% of
  {{ a }} {% plural %}Leaves{% endtranslate %}`;
  expect(extractMessages(env.parse(source, "page"), env)).toEqual([
    { id: "Open", context: "verb", templateName: "page", line: 2, note: "Translators: on a button" },
    { id: "A cup", plural: "Cups", templateName: "page", line: 3 },
    { id: "5%% of %(a)s", plural: "Leaves", context: "tea", templateName: "page", line: 4 },
  ]);
});
