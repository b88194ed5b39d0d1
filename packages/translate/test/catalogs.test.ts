import { join } from "node:path";
import { Catalog } from "@decant/translate";
import { loadCatalogs } from "@decant/translate/node";
import { expect, test } from "vitest";
import { envWith, POLISH, POLISH_OUTPUT, renderPolish, scratch } from "./support.js";

test.each([
  ["UTF-8", POLISH],
  ["UTF-8 with a byte-order mark and CRLF", `\ufeff${POLISH.replaceAll("\n", "\r\n")}`],
  ["UTF-16", Buffer.from(`\ufeff${POLISH}`, "utf16le")],
  [
    "the code page that it declares",
    Buffer.from(POLISH.replace("UTF-8", "ISO-8859-2").replaceAll("ż", "\xbf"), "latin1"),
  ],
])("a PO file loads from %s", (_encoding, content) => {
  const [, write] = scratch();
  expect(renderPolish(loadCatalogs(write("messages.po", content)))).toBe(POLISH_OUTPUT);
});

test("a folder gives each catalog the locale in its path", () => {
  const [root, write] = scratch();
  write("de/LC_MESSAGES/app.po", 'msgid "a.b"\nmsgstr "de"');
  write("en.default.json", '{"a": {"b": "en"}}');
  write("pt_BR.yml", "pt-BR:\n  a:\n    b: no");
  write("fr/shop.YAML", "a.b: 1.10");
  write("README.md", "Not a catalog");
  const page = envWith({ catalogs: loadCatalogs(root) }).parse("{{ 'a.b' | t }}");
  const outputs = ["de", "en", "pt_BR", "fr", "pt"].map((locale) => page.renderSync({ locale }));
  expect(outputs).toEqual(["de", "en", "no", "1.10", "a.b"]);
});

test.each([
  ["de.po", 'msgid "a"\nmsgstr "b', /de\.po:2:8: .*no closing quote/],
  ["de.po", 'msgid "a"\nmsgstr "b"\n\nmsgid "a"\nmsgstr "c"', /de\.po:4:1: .*'a' is defined twice/],
  ["de.po", 'msgid "a"\nmsgid_plural "b"\nmsgstr[1] "c"', /de\.po:3:1: .*expected msgstr\[0\]/],
  ["de.po", 'msgid "a"\nmsgstr "C:\\dir"', /de\.po:2:11: .*'\\d' is not an escape/],
  ["de.po", 'msgid "a"\n', /de\.po:1:10: .*expected msgstr/],
  [
    "de.po",
    'msgid ""\nmsgstr "Plural-Forms: nplurals=2; plural=exit(1);"',
    /de\.po: Invalid Plural-Forms: unexpected 'e'/,
  ],
  ["de.mo", "This text is long enough.", /de\.mo: This is not an MO file/],
  ["de.json", '{\n"a": }', /de\.json:2:6/],
  ["de.json", '{"a": {"b": 1}}', /de\.json: The message 'a\.b'.*must be text/],
  ["de.json", "[]", /de\.json: A catalog must be a hash/],
  ["de.yaml", "a: b\na: c", /de\.yaml:2:1: Invalid YAML/],
  ["messages.json", "{}", /messages\.json: Cannot tell its locale/],
  ["de.txt", "", /de\.txt: A catalog ends in/],
])("%s with %j is refused", (name, content, message) => {
  const [, write] = scratch();
  expect(() => loadCatalogs(write(name, content))).toThrow(message);
});

test("a path that does not exist is refused", () => {
  expect(() => loadCatalogs(join(scratch()[0], "none"))).toThrow(expect.objectContaining({ code: "invalid-data" }));
});

test("a message is sought in the data, the locale, its parents and the fallbacks", () => {
  const catalogs = [
    new Catalog("en", { a: "en", b: "en", c: "en", d: "en" }),
    new Catalog("de", { a: "de", b: "de", c: "de" }),
    new Catalog("de_CH", { a: "ch", b: "ch", c: "" }),
  ];
  const page = envWith({ catalogs, fallbackLocales: ["en-GB"] }).parse("{% for k in keys %}{{ k | t }} {% endfor %}");
  const data = { keys: [..."abcde"], translations: [new Catalog("de-CH", { a: "data" })] };
  expect(page.renderSync(data, { locale: "de-CH" })).toBe("data ch de en e ");
});

test("an ICU message from a fallback has the plural rules of its own locale", () => {
  const catalogs = [new Catalog("en", { cups: "{n, plural, one {# cup} other {# cups}}" })];
  const env = envWith({ catalogs, fallbackLocales: ["en"] });
  expect(env.renderSync("{{ 'cups' | t: n: 21 }}", { locale: "ru" })).toBe("21 cups");
});

test("lookUp takes the place of catalogs, and may wait", async () => {
  const lookUp = async ({ id, context }, count, locale) => (id === "a" ? `${context} ${count} ${locale}` : undefined);
  expect(await envWith({ lookUp }).render("{{ 'a' | t: 'c', count: 2 }} {{ 'b' | t }}")).toBe("c 2 en-US b");
});
