import { createLinter } from "@decant/check";
import { defineTag } from "@decant/core";
import { describe, expect, test } from "vitest";
import { edited, lint, offensesOf } from "./lint.js";

const PAGE = "app/views/pages/a.liquid";
const CUP = "app/views/partials/tea/cup.liquid";
const flavor = "platformos";
const DOC = `{% doc %}
  Draws a cup.
  @param {string} name - What is in it
  @param {number} [size]
  @param { string[] } [notes] - With {braces}
  @param {boolean} [is_hot]
  @example
  {% render 'tea/cup', name: 'Assam' %}
{% enddoc %}{{ name }}{{ size }}{{ notes }}{{ is_hot }}`;

async function run(check, page, cup = DOC, settings = {}) {
  const offenses = await lint(check, { [PAGE]: page, [CUP]: cup }, { flavor, config: { [check]: settings } });
  return offenses.map((each) => each.replace(`${PAGE}:`, "").replace(`${CUP}:`, "cup "));
}

describe("MissingPartial", () => {
  test("reports the name, for each tag that calls a partial", async () => {
    expect(await run("MissingPartial", "{% render 'tea/cupp' %}\n{% function a = 'pot' %}")).toEqual([
      "1:11 The partial 'tea/cupp' does not exist. Did you mean 'tea/cup'?",
      "2:17 The partial 'pot' does not exist. Expected it at app/views/partials/pot.liquid.",
    ]);
  });

  test("is quiet on what exists, is computed or is excused", async () => {
    const page = "{% render 'tea/cup' %}{% include name %}{% render 'shared/old-pot' %}";
    expect(await run("MissingPartial", page, "", { ignore_missing: ["shared/old-*"] })).toEqual([]);
  });

  test("follows a plugin's tag by its `scope`", async () => {
    const embed = defineTag({
      name: "embed",
      description: "",
      markup: "Expression",
      scope: ({ markup }) => ({ partial: { name: markup, isIsolated: true, variables: [] } }),
      render: () => "",
    });
    const environment = (builder) => builder.use({ name: "embed", tags: [embed] });
    const files = { "a.liquid": "{% embed 'b' %}{% embed 'c' %}", "b.liquid": "" };
    expect(await offensesOf("MissingPartial", files, { environment })).toMatchObject([{ column: 25 }]);
  });

  test("notices when the partial comes and goes", async () => {
    const before = await createLinter({ files: { "a.liquid": "{% render 'b' %}" } });
    const added = await before.with(new Map([["b.liquid", ""]]));
    const removed = await added.with(new Map([["b.liquid", undefined]]));
    const counts = [];
    for (const linter of [before, added, removed, added]) counts.push((await linter.check(["a.liquid"])).length);
    expect(counts).toEqual([1, 0, 1, 0]);
  });
});

describe("OrphanedPartial", () => {
  test.each([
    ["", ""],
    ["", "{% render 'tea/cup' %}"],
    ["{{ 'tea/cup' }}", ""],
  ])("fires for the page %j and the partial %j", async (page, cup) => {
    expect(await run("OrphanedPartial", page, cup)).toEqual(["cup 1:1 No other file uses the partial 'tea/cup'."]);
  });

  test.each([
    "{% render 'tea/cup' %}",
    '{% parse_json a %}{ "b": "tea/cup" }{% endparse_json %}{% include a.b %}',
    "{% assign name = 'tea/' | append: kind %}{% include name %}",
  ])("is quiet for %s", async (page) => {
    expect(await run("OrphanedPartial", page)).toEqual([]);
  });
});

describe.each([
  ["DuplicateRenderPartialArguments", "render", "function a ="],
  ["DuplicateFunctionArguments", "function a =", "render"],
])("%s", (check, tag, otherTag) => {
  test("fixes a repeat only if it says the same", async () => {
    const page = `{% ${tag} 'tea/cup', a: 1, b: 1,  a: 1, b: 2 %}`;
    const [same, other] = await offensesOf(check, { [PAGE]: page }, { flavor });
    expect(same.message).toBe("The argument 'a' is given more than once. Only the last one counts.");
    expect(edited(page, same.fix)).toBe(`{% ${tag} 'tea/cup', a: 1, b: 1, b: 2 %}`);
    expect(other.fix).toBeUndefined();
    expect(edited(page, other.suggestions[0].edits)).toBe(`{% ${tag} 'tea/cup', a: 1,  a: 1, b: 2 %}`);
  });

  test("is quiet on distinct names, and on the other tag", async () => {
    expect(await run(check, `{% ${tag} 'b', a: 1, b: 1 %}{% ${otherTag} 'b', a: 1, a: 1 %}`)).toEqual([]);
  });
});

describe("arguments against `doc`", () => {
  const good =
    "{% render 'tea/cup', name: a, size: 1.5, notes: nil, is_hot: 'yes' %}{% render 'tea/cup' with 'x' as name %}";

  test.each([
    [
      "UnrecognizedRenderPartialArguments",
      "name: 'a', sise: 1",
      "1:33 The partial 'tea/cup' has no parameter 'sise'. Did you mean 'size'?",
    ],
    ["MissingRenderPartialArguments", "size: 1", "1:11 The partial 'tea/cup' needs the argument 'name'."],
    [
      "ValidRenderPartialArgumentTypes",
      "name: 1",
      "1:28 The argument 'name' of 'tea/cup' should be of type string, but is a number.",
    ],
    [
      "ValidRenderPartialArgumentTypes",
      "notes: 'a'",
      "1:29 The argument 'notes' of 'tea/cup' should be of type string[], but is a string.",
    ],
  ])("%s on %s", async (check, list, fault) => {
    const page = `{% render 'tea/cup', ${list} %}`;
    expect(await run(check, page)).toEqual([fault]);
    expect(await run(check, page, "No doc")).toEqual([]);
    expect(await run(check, good)).toEqual([]);
  });

  test("a variable has the type of its one assignment", async () => {
    const page = "{% liquid\nassign a = b | size\nassign c = a\n%}{% render 'tea/cup', name: c %}";
    expect(await run("ValidRenderPartialArgumentTypes", page)).toEqual([expect.stringMatching(/^4:30 .* is a number/)]);
  });
});

describe("`doc` itself", () => {
  const faulty = "{% doc %}\r\n@param {strng} a\r\n@param {Number[]} [a]\r\n@param b\r\n{% enddoc %}{{ a }}";

  test.each([
    ["UniqueDocParamNames", ["cup 3:20 The parameter 'a' is declared more than once."]],
    ["UnusedDocParam", ["cup 4:8 The parameter 'b' is declared but never used."]],
    [
      "ValidDocParamTypes",
      [
        "cup 2:9 Unknown parameter type 'strng'. Did you mean 'string'?",
        "cup 3:9 Unknown parameter type 'Number[]'. Did you mean 'number'?",
      ],
    ],
  ])("%s", async (check, faults) => {
    expect(await run(check, "", faulty)).toEqual(faults);
    expect(await run(check, "")).toEqual([]);
    const properties = "@param {object} a\n@param {string} [a.b]\n@param c.d\n@param c.e";
    expect(await run(check, "", `{% doc %}${properties}{% enddoc %}{{ a }}{{ c }}`)).toEqual([]);
  });
});
