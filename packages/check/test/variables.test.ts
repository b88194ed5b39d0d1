import { createLinter } from "@decant/check";
import { describe, expect, test } from "vitest";
import { edited, lint, offensesOf } from "./lint.js";

describe("UndefinedObject", () => {
  const config = { UndefinedObject: { globals: ["tea"] } };
  const run = (source, more = {}) =>
    lint("UndefinedObject", { "a.liquid": source, ...more }, { config, flavor: "extended" });

  test.each([
    ["{{ tae.name }}", "4 Unknown variable 'tae'. Did you mean 'tea'?"],
    ["{{ tea[key] }}", "8 Unknown variable 'key'."],
    ["{% for cup in tea %}{% endfor %}{{ cup }}", "36 The variable 'cup' is not defined at this point."],
    ["{% for cup in tea %}{% else %}{{ cup }}{% endfor %}", "34 The variable 'cup' is not defined at this point."],
    ["{% for cup in cup %}{% endfor %}", "15 The variable 'cup' is not defined at this point."],
    ["{% capture cup %}{{ cup }}{% endcapture %}", "21 The variable 'cup' is not defined at this point."],
  ])("%s", async (source, fault) => {
    expect(await run(source)).toEqual([`a.liquid:1:${fault}`]);
  });

  test.each([
    "{% for cup in tea %}{{ cup }}{{ forloop.index }}{{ last }}{% assign last = cup %}{% endfor %}",
    "{% if tea %}{% assign cup = 1 %}{% endif %}{{ cup }}{{ self.cup }}{{ ['cup'] }}",
    "{{ tea | map: leaf => leaf.size }}{% with cup: 1 %}{{ cup }}{% endwith %}",
    "{% assign size = size | default: 1 %}",
    "{% include tea %}{{ anything }}",
    "{% assign %}{{ anything }}",
    "{{#each teas}}",
  ])("is quiet on %s", async (source) => {
    expect(await run(source)).toEqual([]);
  });

  test("follows `include` both ways, and `render` neither way", async () => {
    const partial = { "b.liquid": "{% doc %}{% enddoc %}{% assign inner = outer %}" };
    expect(await run("{% assign outer = 1 %}{% include 'b' %}{{ inner }}", partial)).toEqual([]);
    expect(await run("{% assign outer = 1 %}{% render 'b' %}{{ inner }}", partial)).toEqual([
      "a.liquid:1:42 Unknown variable 'inner'.",
      "b.liquid:1:40 Unknown variable 'outer'.",
    ]);
  });

  test("where the host may give any variable, speaks only if asked to or of a file with a doc tag", async () => {
    const files = { "a.liquid": "{{ anything }}", "b.liquid": "{% doc %}Takes nothing.{% enddoc %}{{ other }}" };
    expect(await (await createLinter({ files })).check()).toMatchObject([
      { check: "UndefinedObject", file: "b.liquid" },
    ]);
    expect(await lint("UndefinedObject", files)).toHaveLength(2);
  });

  test("`globals` adds to the variables of a site that has Ruby plugins", async () => {
    const files = { "_plugins/tea.rb": "", "a.html": "---\n---\n{{ site.title }}{{ tea }}{{ coffee }}" };
    expect(await lint("UndefinedObject", files, { flavor: "jekyll" })).toEqual([]);
    expect(await lint("UndefinedObject", files, { flavor: "jekyll", config })).toEqual([
      "a.html:3:29 Unknown variable 'coffee'.",
    ]);
  });

  test("holds a partial to its parameters only if it declares them", async () => {
    const files = {
      "sections/a.liquid": "{% render 'open' %}{% render 'cup' for cart.items as item, size: 1 %}",
      "snippets/open.liquid": "{{ anything }}",
      "snippets/cup.liquid": "{% doc %}@param item{% enddoc %}{{ item }}{{ forloop }}{{ shop }}\n{{ size }}",
    };
    expect(await lint("UndefinedObject", files, { flavor: "shopify" })).toEqual([
      "snippets/cup.liquid:2:4 Unknown variable 'size'.",
    ]);
  });
});

describe("UnusedAssign", () => {
  test("reports a variable that nothing reads, and offers to remove its line", async () => {
    const source =
      "{% liquid\r\n  assign cup = 1\r\n  echo 1\r\n%}{% capture pot %}{% endcapture %}{% for pot in a %}{{ pot }}{% endfor %}";
    const offenses = await offensesOf("UnusedAssign", { "a.liquid": source });
    expect(offenses).toMatchObject([
      { line: 2, column: 10, message: "The variable 'cup' is assigned but never used." },
      { line: 4, column: 14 },
    ]);
    expect(edited(source, offenses[0].suggestions[0].edits)).toBe(source.replace("  assign cup = 1\r\n", ""));
  });

  test.each([
    "{% assign cup = 1 %}{{ a[cup] }}",
    "{% assign _cup = 1 %}{% increment count %}",
    "{% assign cup = 1 %}{{ [name] }}",
    "{% capture spaces %} {% assign cup = 1 %} {% endcapture %}{% assign spaces = '' %}{{ cup }}",
    "{% assign cup = 1 %}{% include name %}",
    "{% assign cup = 1 %}{% include 'reader' %}",
    "{% assign cup = 1 %}{% brew cup %}",
  ])("is quiet on %s", async (source) => {
    expect(await lint("UnusedAssign", { "a.liquid": source, "reader.liquid": "{{ cup }}" })).toEqual([]);
  });

  test("knows that a caller sees what an included partial assigns", async () => {
    const run = (tag) =>
      lint("UnusedAssign", { "a.liquid": `{% ${tag} 'b' %}{{ cup }}`, "b.liquid": "{% assign cup = 1 %}" });
    expect(await run("include")).toEqual([]);
    expect(await run("render")).toHaveLength(1);
  });

  test("knows that Jekyll's layouts and expressions in text read variables", async () => {
    const files = {
      "index.html":
        "---\n---\n{% assign cup = 1 %}{% assign most = 2 %}{{ site.posts | where_exp: 'p', 'p.n < most' }}",
      "_layouts/default.html": "{{ cup }}",
    };
    expect(await lint("UnusedAssign", files, { flavor: "jekyll" })).toEqual([]);
  });
});

describe("VariableName", () => {
  const run = (name, format) =>
    lint("VariableName", { "a.liquid": `{% assign ${name} = 1 %}` }, { config: { VariableName: { format } } });

  test.each([
    ["snake_case", "_teaURLPath", "_tea_url_path"],
    ["snake_case", "tea-pot", "tea_pot"],
    ["camelCase", "tea_pot", "teaPot"],
    ["PascalCase", "teaPot", "TeaPot"],
    ["kebab-case", "tea_pot", "tea-pot"],
  ])("in %s, %s is %s", async (format, name, better) => {
    expect(await run(name, format)).toEqual([
      `a.liquid:1:11 The variable '${name}' is not in ${format}. Use '${better}'.`,
    ]);
    expect(await run(better, format)).toEqual([]);
    expect(await run(`${better}_2`, format)).toEqual([]);
  });

  test("offers to rename every use, unless the name is taken", async () => {
    const source = "{% assign aB = 1 %}{{ aB.aB }}{{ ['aB'] }}{% assign aB = 2 %}";
    const [offense, ...others] = await offensesOf("VariableName", { "a.liquid": source });
    expect(others).toEqual([]);
    expect(edited(source, offense.suggestions[0].edits)).toBe(
      "{% assign a_b = 1 %}{{ a_b.aB }}{{ ['a_b'] }}{% assign a_b = 2 %}",
    );
    const [taken] = await offensesOf("VariableName", { "a.liquid": `${source}{{ a_b }}` });
    expect(taken.suggestions).toBeUndefined();
  });
});
