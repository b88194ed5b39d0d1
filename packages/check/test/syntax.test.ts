import { createLinter } from "@decant/check";
import fc from "fast-check";
import { expect, test } from "vitest";
import { lint, offensesOf } from "./lint.js";

const CHECK = "LiquidHTMLSyntaxError";

test.each([
  ["a\n  {% if a %}b", "2:3 'if' tag was never closed. Expected 'endif' before the end."],
  [
    "{% for a in b %}{% if a %}\n{% endfor %}",
    "1:17 'if' tag was never closed. Expected 'endif', but found 'endfor' on line 2.",
  ],
  [
    "{% if a %}\n  {% if b %}\n    {% if c %}\n  {% endif %}\n{% endif %}\n",
    "3:5 'if' tag was never closed. By its indentation, the closer on line 4 belongs to an outer 'if'.",
  ],
  ["{% if a %}\n  {% if b %}\n  {% endif %}\n", "1:1 'if' tag was never closed. Expected 'endif' before the end."],
  ["{% asign a = 1 %}", "1:4 Unknown tag 'asign'. Did you mean 'assign'?"],
  ["{% steep %}tea{% endsteep %}", "1:4 Unknown tag 'steep'."],
  ["é {{ a", "1:3 '{{' was never closed. Expected '}}'."],
  ["{{ a </b>\n{{ c }}", "1:1 '{{' was never closed. Expected '}}'."],
  ["{{ a }}{% assign a = 1\n{% assign b = 2 %}", "1:8 '{%' was never closed. Expected '%}'."],
])("%j is an error", async (source, fault) => {
  const offenses = await offensesOf(CHECK, { "a.liquid": source });
  expect(offenses.map(({ severity, line, column, message }) => `${severity} ${line}:${column} ${message}`)).toEqual([
    `error ${fault}`,
  ]);
});

test.each(["{{ a b }}", "{{ a | append 'b' }}", "{% assign a = {{ b }} %}"])(
  "%s renders, and so is a warning unless the mode is strict",
  async (source) => {
    const files = { "a.liquid": source };
    const environment = (builder) => builder.options({ errorMode: "strict2" });
    expect(await offensesOf(CHECK, files)).toMatchObject([{ severity: "warning" }]);
    expect(await offensesOf(CHECK, files, { environment })).toMatchObject([{ severity: "error" }]);
  },
);

test("valid Liquid and allowed tags are quiet", async () => {
  const source = "{% case a %}{% when 1 %}{{ 'a' }}{% endcase %}{% raw %}{% if %}{% endraw %}{% brew %}{% endbrew %}";
  expect(await lint(CHECK, { "a.liquid": source }, { config: { [CHECK]: { allow_tags: ["brew"] } } })).toEqual([]);
});

test.each([
  ["extended", "a.liquid", "b.liquid"],
  ["shopify", "sections/a.liquid", "snippets/b.liquid"],
  ["platformos", "app/views/pages/a.liquid", "app/lib/b.liquid"],
  ["jekyll", "_layouts/a.html", "_includes/b"],
])("no text crashes a check of %s, and fixes are final", async (flavor, first, second) => {
  const markup = fc.constantFrom(
    ...["if a", "elsif", "else", "endif", "for x in (1..n)", "endfor", "assign a = b | f: 1, k: c", "assign a.b << 1"],
    ...[
      "capture",
      "capture Ab",
      "endcapture",
      "render 'b', k: 1, k: 1 k: 2",
      "include b",
      "function r = 'b', k: 1, k: 1",
    ],
    ...[
      "doc",
      "enddoc",
      "liquid\necho [a]\nif",
      "# decant-check-disable-next-line",
      "try_rc",
      "catch",
      "endtry_rc",
      "schema",
    ],
  );
  const piece = fc.oneof(
    markup.map((each) => `{% ${each} %}`),
    fc.constantFrom(
      "{{",
      "}}",
      "{%",
      "%}",
      "{{ a | plus: 'x' }}",
      "{{ self }}",
      "\n@param {Number} [k]\n",
      "\r\n",
      "<p>",
      "😀",
    ),
  );
  const source = fc.array(piece, { maxLength: 12 }).map((pieces) => pieces.join(""));
  const files = { [first]: "", [second]: "" };
  const blank = await createLinter({ flavor, files, config: { extends: "decant-check:all" } });
  const holds = async (one, other) => {
    const linter = await blank.with(
      new Map([
        [first, one],
        [second, other],
      ]),
    );
    expect((await linter.check()).filter(({ check }) => check === "CheckCrashed")).toEqual([]);
    const fixes = await linter.fix();
    expect(fixes.filter((each) => "refusal" in each)).toEqual([]);
    expect(await (await linter.with(new Map(fixes.map(({ path, text }) => [path, text])))).fix()).toEqual([]);
  };
  await fc.assert(fc.asyncProperty(source, source, holds), { seed: 8, numRuns: 300 });
});

test("a no-break space in markup is named", async () => {
  expect(await lint(CHECK, { "a.liquid": "{{ a |\u00A0upcase }}" })).toEqual([
    expect.stringContaining("1:7 Expected a filter name, but found the invisible character U+00A0."),
  ]);
});
