import { openProject } from "@decant/check/node";
import { expect, test } from "vitest";
import { folderWith } from "../../liquid/test/support.js";
import { lint, offensesOf } from "./lint.js";

const filesOf = async (check, files, flavor) => (await offensesOf(check, files, { flavor })).map(({ file }) => file);
const filled = (paths, text = "") => Object.fromEntries(paths.split(" ").map((path) => [path, text]));

test.each([
  ["app/lib/a.liquid", "platformos"],
  ["app/views/layouts/a.liquid", "platformos"],
  ["app/translations/en.yml", "platformos"],
  [".pos a.liquid", "platformos"],
  ["app/views/layouts/a.liquid Gemfile", "standard"],
  ["sections/a.liquid snippets/b.liquid", "shopify"],
  ["snippets/a.liquid locales/en.default.json", "shopify"],
  ["sections/a.liquid page.liquid", "standard"],
  ["_includes/a.html", "jekyll"],
  ["_includes/a.html package.json", "standard"],
])("%s is taken for %s", async (paths, flavor) => {
  expect((await openProject(folderWith(filled(paths)))).linter.flavor).toBe(flavor);
});

test.each(["shopify", "platformos", "jekyll"])("%s checks templates that are not laid out", async (flavor) => {
  const files = filled("a.liquid mail/b.liquid", "{{ 1 | nope }}");
  expect(await filesOf("UnknownFilter", files, flavor)).toEqual(Object.keys(files));
});

test.each([
  ["shopify", "snippets"],
  ["platformos", "app/views/partials"],
])("in %s, loose templates find partials beside them and in %s", async (flavor, folder) => {
  const files = {
    ...filled(`b.liquid ${folder}/c.liquid`),
    "a.liquid": "{% render 'b' %}{% render 'c' %}{% render 'd' %}",
  };
  expect(await lint("MissingPartial", files, { flavor })).toEqual([expect.stringContaining("The partial 'd'")]);
});

test("a loose template may be a section", async () => {
  const files = { "a.liquid": '{% schema %}{ "nmae": "Tea" }{% endschema %}' };
  expect(await lint("ValidSchema", files, { flavor: "shopify" })).toEqual([
    expect.stringContaining("Unknown key 'nmae'"),
  ]);
});

test.each([
  ["standard", "a.json data/b.json mail/c.json", "mail/c.liquid tsconfig.json .vscode/a.json src/a.json"],
  ["shopify", "assets/a.json", "a.json"],
  ["platformos", "app/a.json app/assets/b.json", "a.json app/assets/tsconfig.json"],
])("%s reads the JSON of %s", async (flavor, read, others) => {
  expect(await filesOf("JSONSyntaxError", filled(`${read} ${others}`, "[1,]"), flavor)).toEqual(read.split(" "));
  expect(await filesOf("ValidJSON", filled(read, "[1]"), flavor)).toEqual([]);
});

test("plain Liquid has its YAML read", async () => {
  const files = filled("locales/de.yml .github/a.yml", "a: [");
  expect(await filesOf("YAMLSyntaxError", files, "extended")).toEqual(["locales/de.yml"]);
});

test("a site without layouts has only those of GitHub Pages", async () => {
  const files = { "a.md": "---\nlayout: default\n---\n", "b.md": "---\nlayout: recipe\n---\n" };
  expect(await filesOf("MissingLayout", files, "jekyll")).toEqual(["b.md"]);
});

test.each(["fr:", "fr: {}"])("the locale %j lacks every key", async (text) => {
  const files = { "app/translations/en.yml": "en:\n  tea: Tea", "app/translations/fr.yml": text };
  expect(await filesOf("MatchingTranslations", files, "platformos")).toEqual(["app/translations/fr.yml"]);
});

test("a parameter that is declared required is needed, read or not", async () => {
  const files = {
    "app/views/pages/a.liquid": "{% render 'cup' %}",
    "app/views/partials/cup.liquid": "---\nmetadata:\n  params:\n    size: { required: true }\n---\n",
  };
  expect(await filesOf("MetadataParamsCheck", files, "platformos")).toEqual(["app/views/pages/a.liquid"]);
});

test("an asset that a build makes can be excused", async () => {
  const files = { "layout/theme.liquid": "{{ 'built.js' | asset_url }}{{ 'lost.js' | asset_url }}" };
  const config = { MissingAsset: { ignore_missing: ["built.*"] } };
  expect(await lint("MissingAsset", files, { flavor: "shopify", config })).toEqual([
    expect.stringContaining("'lost.js'"),
  ]);
});
