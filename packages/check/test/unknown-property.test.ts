import { environment, memoryLoader } from "@decant/core";
import { platformos } from "@decant/platformos";
import fc from "fast-check";
import { expect, test } from "vitest";
import { lint, offensesOf } from "./lint.js";

const PAGE = "app/views/pages/a.liquid";
const APP = {
  "app/graphql/teas.graphql": "{ teas: records { total results { id ...named } } } fragment named on R { name }",
  "app/lib/find.liquid": "{% graphql r = 'teas' %}{% return r.teas.results.first %}",
  "app/lib/again.liquid": "{% function r = 'again' %}{% return r %}",
};

const inApp = (lines: string) =>
  offensesOf(
    "UnknownProperty",
    { ...APP, [PAGE]: `{% liquid\n${lines.replaceAll("; ", "\n")}\n%}` },
    { flavor: "platformos" },
  );

test("in any flavor, it knows loops and plain values", async () => {
  const body = `{% for a in b %}{{ forloop.indx }}{{ forloop.parentloop.index0 }}{% endfor %}
{% assign words = c | split: ' ' %}{{ words.length }}{{ words.size }}{{ words[0].any }}`;
  expect(await lint("UnknownProperty", { "a.liquid": body })).toEqual([
    "a.liquid:1:28 'forloop' has no property 'indx'. Did you mean 'index'?",
    "a.liquid:2:45 'words' is an array, and has no property 'length'.",
  ]);
});

test("a partial that shares the scope may assign anything", async () => {
  expect(await lint("UnknownProperty", { "a.liquid": "{% assign a = 1 %}{% include 'b' %}{{ a.b }}" })).toEqual([]);
});

test.each([
  ['assign a = { "b": { "c": 1 } }; echo a.b.d', "'a.b' has no property 'd'."],
  [`assign a = '{"b": 1}' | parse_json; echo a["b"].c`, `'a["b"]' is a number, and has no property 'c'.`],
  ['assign a = { "b": 1 }; assign a.c = 1; echo a.c; echo a.d', "'a' has no property 'd'."],
  ["graphql r = 'teas'; echo r.errors; echo r.records", "'r' has no property 'records' in its query."],
  ["graphql r = 'teas' | dig: 'teas'; for t in r.results; echo t.nmae; endfor", "Did you mean 'name'?"],
  ["function tea = 'find'; echo tea.name; echo tea.price", "'tea' has no property 'price' in its query."],
])("reports %s", async (lines, message) => {
  expect(await inApp(lines)).toMatchObject([{ severity: "error", message: expect.stringContaining(message) }]);
});

test("a near miss on the platform's objects is a warning", async () => {
  expect(await inApp("echo context.loaction.href; echo context.params.any; echo context.brand_new")).toMatchObject([
    { severity: "warning", message: "'context' has no property 'loaction'. Did you mean 'location'?" },
  ]);
});

test.each([
  "assign a = {}; echo a.b",
  "assign a = { b: 1 }; echo a.c",
  'assign a = { "b": 1 }; assign c = a; assign c.d = 1; echo a.d',
  'assign a = { "b": 1 }; assign a[key] = 1; echo a.c',
  'assign a = { "b": 1 }; function _ = "again", object: a; echo a.c',
  'assign a = { "b": 1 }; if x; assign a = y; endif; echo a.c',
  'assign a = { "b": 1 }; for i in x; echo a.c; assign a = i; endfor',
  "for a in x; assign a = 1; echo a.b; endfor",
  'assign a = { "b": { "c": 1 } }; for pair in a.first; assign pair.d = 1; endfor; echo a.b.d',
  "assign context = other; echo context.loaction",
  "function a = 'again'; echo a.b",
])("accepts %s", async (lines) => {
  expect(await inApp(lines)).toEqual([]);
});

test("what it reports is nil whenever the engine runs the template", async () => {
  const name = fc.constantFrom("a", "b");
  const path = fc
    .tuple(name, fc.constantFrom("", ".x", ".y", ".x.y", ".first", "[key]"))
    .map((parts) => parts.join(""));
  const value = fc.oneof(
    path,
    fc.constantFrom("1", '{ "x": 1 }', '{ "x": { "x": 1 } }', '[{ "x": 1 }]', '{ "y": 1 }', '{ "x": a }', "[b, a]"),
    path.map((each) => `${each} | hash_add_key: 'y', 1`),
    path.map((each) => `${each} | dig: 'x'`),
    path.map((each) => `${each} | default: b`),
  );
  const { body } = fc.letrec<{ body: string; statement: string }>((tie) => ({
    body: fc.array(tie("statement"), { minLength: 1, maxLength: 5 }).map((lines) => lines.join("\n")),
    statement: fc.oneof(
      { maxDepth: 2 },
      { weight: 4, arbitrary: fc.tuple(path, fc.constantFrom("x", "y")).map((parts) => `{{ ${parts.join(".")} }}`) },
      { weight: 3, arbitrary: fc.tuple(name, value).map(([to, from]) => `{% assign ${to} = ${from} %}`) },
      { weight: 2, arbitrary: fc.tuple(path, value).map(([to, from]) => `{% assign ${to} = ${from} %}`) },
      fc.tuple(name, path).map(([to, from]) => `{% function ${to} = 'mark', it: ${from} %}`),
      tie("body").map((inner) => `{% for i in (1..2) %}\n${inner}\n{% endfor %}`),
      fc
        .tuple(name, path, tie("body"))
        .map(([item, list, inner]) => `{% for ${item} in ${list} %}\n${inner}\n{% endfor %}`),
      fc.tuple(path, tie("body")).map(([test, inner]) => `{% if ${test} %}\n${inner}\n{% endif %}`),
    ),
  }));
  const mark = "{% assign it.y = 1 %}{% return it %}";
  const env = environment()
    .use(platformos())
    .loader(memoryLoader({ mark }))
    .options({ renderErrors: "inline" })
    .build();

  let reported = 0;
  const property = fc.asyncProperty(body, async (rest) => {
    const text = `{% assign a = { "x": { "x": 1 } } %}{% assign b = [{ "x": 1 }] %}\n${rest}`;
    const offenses = await offensesOf(
      "UnknownProperty",
      { [PAGE]: text, "app/lib/mark.liquid": mark },
      { flavor: "platformos" },
    );
    const lines = new Set(offenses.map(({ line }) => line));
    const probed = text.split("\n").map((line, index) => {
      if (!lines.has(index + 1) || !line.startsWith("{{")) return line.startsWith("{{") ? "" : line;
      reported++;
      return `{% if ${line.slice(2, -2)} %}FOUND{% endif %}`;
    });
    expect(await env.render(probed.join("\n"), { key: "y" })).not.toContain("FOUND");
  });
  await fc.assert(property, { seed: 8, numRuns: 300 });
  expect(reported).toBeGreaterThan(50);
});
