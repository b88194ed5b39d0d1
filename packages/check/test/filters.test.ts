import { createLinter } from "@decant/check";
import { defineFilter, defineTag, environment as empty } from "@decant/core";
import { standard } from "@decant/liquid";
import { describe, expect, test } from "vitest";
import { edited, lint, offensesOf } from "./lint.js";

const text = { description: "", input: "string", returns: "string", apply: (value) => value } as const;
const block = { description: "", body: "block", render: (_markup, _context, body) => body() } as const;
const plugin = {
  name: "tea",
  filters: [
    defineFilter({
      ...text,
      name: "steep",
      aliases: ["brew", "infuse"],
      deprecatedAliases: ["brew"],
      parameters: [
        { name: "minutes", type: "integer" },
        { name: "options", type: "keywords", keys: [{ name: "heat", type: "number" }] },
      ],
    }),
    defineFilter({ ...text, name: "boil", deprecated: { replacement: "steep", advice: "It needs the minutes." } }),
  ],
  tags: [
    defineTag({ ...block, name: "pot" }),
    defineTag({ ...block, name: "kettle", deprecated: { replacement: "pot", isRename: true } }),
    defineTag({ ...block, name: "urn", deprecated: {} }),
  ],
};
const options = { environment: (builder) => builder.use(plugin) };
const run = (check, source, more = {}) => lint(check, { "a.liquid": source }, { ...options, ...more });

describe("UnknownFilter", () => {
  test("names the filter that was meant", async () => {
    const source = "{{ 1 | upcase | downcse }}";
    expect(await run("UnknownFilter", source)).toEqual([
      "a.liquid:1:17 Unknown filter 'downcse'. Did you mean 'downcase'?",
    ]);
    const [offense] = await offensesOf("UnknownFilter", { "a.liquid": source });
    expect(edited(source, offense.suggestions[0].edits)).toBe("{{ 1 | upcase | downcase }}");
  });

  test("looks into every tag, and past a syntax error", async () => {
    const source = "{% if %}\n{% liquid\n  assign a = 1 | x\n  echo a | y\n%}";
    expect(await run("UnknownFilter", source)).toEqual([
      "a.liquid:3:18 Unknown filter 'x'.",
      "a.liquid:4:12 Unknown filter 'y'.",
    ]);
  });

  test("knows a plugin's filters, what is allowed, and what is no Liquid", async () => {
    const source = "{{ 1 | infuse | own }}{% raw %}{{ 1 | x }}{% endraw %}{% comment %}{{ 1 | x }}{% endcomment %}";
    expect(await run("UnknownFilter", source, { config: { UnknownFilter: { allow: "own" } } })).toEqual([]);
  });

  test("does not know a filter that was taken out", async () => {
    const environment = (builder) => builder.without({ filters: ["date"] });
    expect(await run("UnknownFilter", "{{ 1 | date }}", { environment })).toHaveLength(1);
  });
});

describe("FilterArity", () => {
  test.each([
    ["append", "takes 1 argument, but is given none."],
    ["upcase: 1", "takes no arguments, but is given 1. Usage: input | upcase"],
    ["upcase: a: 1, b: 2", "takes no arguments, but is given 1."],
    ["replace: 1, 2, 3", "takes 1 to 2 arguments, but is given 3."],
    ["steep: 3", "needs the named argument 'heat'."],
  ])("%s", async (call, fault) => {
    const start = `a.liquid:1:8 The filter '${call.split(":")[0]}' ${fault}`;
    expect(await run("FilterArity", `{{ a | ${call} }}`)).toEqual([expect.stringContaining(start)]);
  });

  test("reports just the calls that the engine refuses", async () => {
    const env = empty().use(standard()).build();
    const calls = [...env.filters.keys()].flatMap((name) =>
      ["", ": 1", ": 1, 1", ": 1, 1, 1", ": k: 1", ": 1, k: 1"].map((list) => `{{ 1 | ${name}${list} }}`),
    );
    const refused = calls.filter((call) => env.parse(call).tryRenderSync().error?.reason.includes("number of arg"));
    const offenses = await offensesOf("FilterArity", { "a.liquid": calls.join("\n") });
    expect(refused.length).toBeGreaterThan(100);
    expect(offenses.map(({ line }) => calls[line - 1])).toEqual(refused);
  });
});

describe("ValidFilterArgumentTypes", () => {
  test.each([
    ["{{ a | steep: 1.5 }}", "15 The argument 'minutes' of 'steep' should be an integer, but is 1.5."],
    ["{{ a | steep: 1, heat: true }}", "24 The argument 'heat' of 'steep' should be a number, but is a boolean."],
    ["{{ 1 | plus: 'n' }}", "14 The argument 'operand' of 'plus' should be a number, but is 'n', which counts as 0."],
    ["{{ a | split: ',' | upcase }}", "21 The input of 'upcase' should be a string, but is an array."],
    ["{% assign b = a | split: ',' %}{{ b | strip }}", "39 The input of 'strip' should be a string, but is an array."],
  ])("%s", async (source, fault) => {
    expect(await run("ValidFilterArgumentTypes", source)).toEqual([`a.liquid:1:${fault}`]);
  });

  test.each([
    "{{ '12px' | plus: '1.5' | append: 1 | steep: '3' }}",
    "{{ a | split: ',' | first | upcase }}",
    "{% assign b = a | split: ',' %}{% assign b = b | join %}{{ b | upcase }}",
    "{% if a %}{% assign b = a | split: ',' %}{% else %}{{ b | upcase }}{% endif %}{{ b | upcase }}",
    "{% assign b = a | split: ',' %}{% for b in b %}{{ b | upcase }}{% endfor %}",
    "{% assign b = a | split: ',' %}{% include 'c' %}{{ b | upcase }}",
  ])("is quiet on %s", async (source) => {
    expect(await run("ValidFilterArgumentTypes", source)).toEqual([]);
  });
});

describe("deprecations", () => {
  const source = "{%- kettle %}{{ a | brew: 1 | boil }}{% endkettle -%}{% urn %}{% endurn %}";

  test("come from the declarations", async () => {
    expect(await run("DeprecatedFilter", source)).toEqual([
      "a.liquid:1:21 The filter 'brew' is deprecated. Use 'steep'.",
      "a.liquid:1:31 The filter 'boil' is deprecated. Use 'steep'. It needs the minutes.",
    ]);
    expect(await run("DeprecatedTag", source)).toEqual([
      "a.liquid:1:5 The tag 'kettle' is deprecated. Use 'pot'.",
      "a.liquid:1:57 The tag 'urn' is deprecated.",
    ]);
  });

  test.each(["DeprecatedFilter", "DeprecatedTag"])("%s is quiet on present names", async (check) => {
    expect(await run(check, "{% pot %}{{ a | infuse: 1 | steep: 1 }}{% endpot %}")).toEqual([]);
  });

  test("are fixed only where a new name is all that it takes", async () => {
    const linter = await createLinter({ ...options, files: { "a.liquid": source, "open.liquid": "{% kettle %}" } });
    expect(await linter.fix()).toMatchObject([
      { path: "a.liquid", text: "{%- pot %}{{ a | steep: 1 | boil }}{% endpot -%}{% urn %}{% endurn %}" },
    ]);
  });
});
