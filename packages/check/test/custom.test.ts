import { adaptCustomCheck, createLinter, type LinterOptions } from "@decant/check";
import { openProject } from "@decant/check/node";
import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { folderWith } from "../../liquid/test/support.js";
import { offensesOf } from "./lint.js";

// biome-ignore lint/suspicious/noExplicitAny: custom checks are plain JavaScript
type Loose = any;

const custom = (create: (context: Loose) => object, meta = {}) =>
  adaptCustomCheck({ meta: { code: "Mine", type: "LiquidHtml", severity: 2, ...meta }, create });

const PAGE = "app/views/pages/a.liquid";

async function run(files: Record<string, string>, create: (context: Loose) => object, meta = {}, options = {}) {
  return offensesOf("Mine", files, { flavor: "platformos", checks: [custom(create, meta)], ...options });
}

async function nodesOf(type: string, source: string, options: Partial<LinterOptions> = {}) {
  const nodes: Loose[] = [];
  const path = options.flavor === "jekyll" ? "_includes/a.html" : PAGE;
  await run({ [path]: source }, () => ({ [type]: (node: Loose) => nodes.push(node) }), {}, options);
  return nodes;
}

const lookup = (name: string, ...keys: string[]) => ({
  type: "VariableLookup",
  name,
  lookups: keys.map((value) => ({ type: "String", value })),
});

describe("the tree of a template", () => {
  test("visitors are awaited in order, with their ancestors", async () => {
    const calls: string[] = [];
    const note =
      (phase: string) =>
      async (node: Loose, ancestors: Loose[] = []) => {
        await new Promise((resolve) => setTimeout(resolve));
        calls.push([phase, ...ancestors.map(({ type }) => type), node.type].join(" "));
      };
    await run({ [PAGE]: "<p>{% if a %}b{% endif %}</p>" }, () => ({
      onCodePathStart: note("start"),
      LiquidTag: note("enter"),
      TextNode: note("enter"),
      "LiquidTag:exit": note("exit"),
      onCodePathEnd: note("end"),
    }));
    expect(calls).toEqual([
      "start LiquidHtml",
      "enter Document HtmlElement LiquidTag",
      "enter Document HtmlElement LiquidTag LiquidBranch TextNode",
      "exit Document HtmlElement LiquidTag",
      "end LiquidHtml",
    ]);
  });

  test("TextNode is the text of the page, trimmed", async () => {
    const source = `---\nslug: a\n---\n<title>Té</title><p class="big">\n Hello {{ a }} you <!-- no --></p>
      <script>no</script>{% comment %}no{% endcomment %}`;
    const texts = (await nodesOf("TextNode", source)).map(({ value, position: { start, end } }) => [
      value,
      source.slice(start, end),
    ]);
    expect(texts).toEqual(["Té", "Hello", "you"].map((text) => [text, text]));
  });

  test.each([
    [
      "LiquidVariable",
      "{{ a.b['c'] | f: 1, k: nil }}",
      {
        expression: lookup("a", "b", "c"),
        filters: [
          {
            name: "f",
            args: [
              { type: "Number", value: "1" },
              { name: "k", value: { keyword: "nil", value: null } },
            ],
          },
        ],
      },
    ],
    [
      "AssignMarkup",
      "{% assign a.b << 'x' %}",
      { name: "a", lookups: [{ value: "b" }], operator: "<<", value: { expression: { single: true } } },
    ],
    [
      "JsonHashLiteral",
      `{% assign a = { "k": [b] } %}`,
      { entries: [{ key: { value: "k" }, value: { elements: [lookup("b")] } }] },
    ],
    [
      "LogicalExpression",
      "{% if a > 1 or b and c %}{% endif %}",
      { relation: "or", left: { comparator: ">" }, right: { relation: "and" } },
    ],
    [
      "ForMarkup",
      "{% for a in b reversed limit: 2 %}{% endfor %}",
      { variableName: "a", collection: lookup("b"), reversed: true, args: [{ name: "limit" }] },
    ],
    [
      "RenderMarkup",
      "{% render 'a' for b as c, d: 1 %}",
      { partial: { value: "a" }, variable: { kind: "for" }, alias: { value: "c" }, args: [{ name: "d" }] },
    ],
    [
      "FunctionMarkup",
      "{% function a = 'b', c: 1 %}",
      { name: lookup("a"), partial: { value: "b" }, args: [{ name: "c" }] },
    ],
    [
      "GraphQLMarkup",
      "{% graphql a = 'b' | dig: 'c' %}",
      { name: "a", graphql: { value: "b" }, filters: [{ name: "dig" }] },
    ],
    ["NamedArgument", "{% graphql a = 'b', c: d %}", { value: { type: "LiquidVariable", expression: lookup("d") } }],
    ["LiquidFilter", "{{ a  | b }}", { position: { start: 4, end: 9 } }],
    ["LogMarkup", "{% log a, type: 'b' %}", { value: lookup("a"), args: [{ name: "type" }] }],
    [
      "LiquidTag",
      "{%- if a %}{% else %}b{% endif -%}",
      {
        whitespaceStart: "-",
        whitespaceEnd: "",
        delimiterWhitespaceEnd: "-",
        blockStartPosition: { start: 0, end: 11 },
        blockEndPosition: { start: 22, end: 34 },
        children: [
          { name: null, children: [] },
          { name: "else", children: [{ value: "b" }] },
        ],
      },
    ],
    [
      "LiquidTag",
      "{% liquid\n if a\n echo b\n endif\n%}",
      { markup: [{ name: "if", children: [{ children: [{ markup: { expression: lookup("b") } }] }] }] },
    ],
    ["LiquidRawTag", "{% raw %}{{ a }}{% endraw %}", { name: "raw", body: { value: "{{ a }}" } }],
    [
      "LiquidDocParamNode",
      "{% doc %}\n@param {string} [a] - Tea\n{% enddoc %}",
      { paramName: { value: "a" }, paramType: { value: "string" }, required: false },
    ],
    ["YAMLFrontmatter", "---\nslug: a\n---\nb", { body: "slug: a\n" }],
    [
      "HtmlElement",
      `<a href="/{{ b }}" {% if c %}id='d'{% endif %} {{ e }} f>g</a>`,
      {
        name: [{ value: "a" }],
        children: [{ value: "g" }],
        blockEndPosition: { start: 58, end: 62 },
        attributes: [
          {
            type: "AttrDoubleQuoted",
            name: [{ value: "href" }],
            value: [{ value: "/" }, { type: "LiquidVariableOutput" }],
          },
          { name: "if", children: [{ children: [{ type: "AttrSingleQuoted" }] }] },
          { type: "LiquidVariableOutput" },
          { type: "AttrEmpty" },
        ],
      },
    ],
    ["HtmlVoidElement", "<img src=a>", { name: "img", attributes: [{ type: "AttrUnquoted" }] }],
    [
      "HtmlRawNode",
      "<script>a<{{ b }}</script>",
      { name: "script", body: { kind: "javascript", nodes: [{ value: "a<" }, {}] } },
    ],
    ["HtmlDanglingMarkerClose", "<b>{% if a %}</b>{% endif %}", { name: [{ value: "b" }] }],
    ["HtmlComment", "<!-- a -->", { body: "a", position: { start: 0, end: 10 } }],
  ])("%s in %j", async (type, source, shape) => expect((await nodesOf(type, source))[0]).toMatchObject(shape));

  test("the variables in a tag of another flavor are visited", async () => {
    expect(await nodesOf("VariableLookup", "{% include a.html b=c %}", { flavor: "jekyll" })).toMatchObject([
      lookup("c"),
    ]);
  });

  test("each output in any jumble is visited once", async () => {
    const pieces = `< > <!-- --> <a <img <script> </script> <title> </title> </a> " ' = b {{x}} {{x}} {%if\ta%} {%else%} {%endif%} \n`;
    const property = fc.asyncProperty(
      fc.array(fc.constantFrom(...pieces.split(" "), " "), { size: "medium" }),
      async (parts) => {
        const source = parts.join("");
        const starts = (await nodesOf("LiquidVariableOutput", source)).map(({ position }) => position.start);
        expect(starts).toEqual([...source.matchAll(/\{\{/g)].map(({ index }) => index));
      },
    );
    await fc.assert(property, { seed: 1, numRuns: 300 });
  });
});

test("checks of JSON, YAML and GraphQL get their own nodes", async () => {
  const property = (context: Loose) => ({
    Property: ({ key, value, loc }: Loose) =>
      context.report({ message: `${key.value} ${value.type}`, startIndex: loc.start.offset, endIndex: loc.end.offset }),
  });
  const json = await run(
    { "config/settings_data.json": '{"a": [1]}' },
    property,
    { type: "JSON" },
    { flavor: "shopify" },
  );
  expect(json).toMatchObject([{ message: "a Array", start: 1, end: 9, severity: "info" }]);
  const yaml = await run({ "app/translations/en.yml": "en:\n  a: b" }, property, { type: "YAML" });
  expect(yaml).toMatchObject([{ message: "en Object" }, { message: "a Literal", line: 2 }]);
  const document = (context: Loose) => ({
    Document: ({ content }: Loose) => context.report({ message: content, startIndex: 0 }),
  });
  expect(await run({ "app/graphql/a.graphql": "{ a }" }, document, { type: "GraphQL" })).toMatchObject([
    { message: "{ a }" },
  ]);
});

test("the context has settings, files and translations", async () => {
  const files = { [PAGE]: "", "app/assets/é #1.txt": "tea", "app/translations/en.yml": "en:\n  a:\n    b: c" };
  const meta = { schema: { most: { options: { defaultValue: 3 } }, leastSize: { options: { defaultValue: 1 } } } };
  let seen: unknown[] = [];
  const create = (context: Loose) => ({
    async onCodePathStart(file: Loose) {
      const uri = context.toUri("app/assets/é #1.txt");
      seen = [
        context.settings,
        context.toRelativePath(file.uri),
        [await context.fileExists(uri), await context.fileExists(`${uri}x`), await context.fs.readFile(uri)],
        await context.getDefaultTranslations(),
      ];
    },
  });
  await run(files, create, meta, { config: { Mine: { least_size: 2 } } });
  expect(seen).toEqual([{ most: 3, leastSize: 2 }, PAGE, [true, false, "tea"], { a: { b: "c" } }]);
});

test("fixes and suggestions become edits", async () => {
  const create = (context: Loose) => ({
    TextNode: ({ position: { start, end } }: Loose) =>
      context.report({
        message: "m",
        startIndex: start,
        endIndex: end,
        fix: (corrector: Loose) => [corrector.insert(start, "a"), corrector.remove(start + 1, end)],
        suggest: [{ message: "s", fix: (corrector: Loose) => corrector.replace(start, end, "b") }],
      }),
  });
  expect(await run({ [PAGE]: " tea" }, create)).toMatchObject([
    {
      fix: [
        { start: 1, end: 1, text: "a" },
        { start: 2, end: 4, text: "" },
      ],
      suggestions: [{ message: "s", edits: [{ start: 1, end: 4, text: "b" }] }],
    },
  ]);
});

test("a check that throws is reported, and the others run", async () => {
  const checks = [
    custom(() => ({ Document: () => Promise.reject(new Error("spilt")) }), { docs: { recommended: true } }),
  ];
  const linter = await createLinter({ files: { "a.liquid": "{{ 1 | nope }}" }, checks });
  expect(await linter.check()).toMatchObject([
    { message: "Mine failed on this file: spilt" },
    { check: "UnknownFilter" },
  ]);
});

describe("loading", () => {
  const definition = (code: string, recommended = true) =>
    `{ meta: { code: "${code}", type: "LiquidHtml", severity: 1, docs: { recommended: ${recommended} } },
       create: (context) => ({ async Document() { context.report({ message: context.file.uri, startIndex: 0, endIndex: 0 }); } }) }`;
  const commonJs = (...checks: string[]) => `module.exports = { checks: [${checks}] };`;

  test("takes required modules and packages of the right name, once each", async () => {
    const folder = folderWith({
      ".decant-check.yml": "require: [./mine/index.js, ./other.mjs, platformos-check-a]\nOff:\n  severity: error",
      "a.liquid": "",
      "mine/index.js": commonJs(definition("Off", false), definition("StillOff", false)),
      "other.mjs": `export const checks = [${definition("Module")}];`,
      "node_modules/platformos-check-a/index.js": commonJs(definition("A")),
      "node_modules/@us/decant-check-b/package.json": '{ "exports": { ".": { "import": "./b.mjs" } } }',
      "node_modules/@us/decant-check-b/b.mjs": `export default { checks: [${definition("B")}] };`,
      "node_modules/@platformos/platformos-check-node/index.js": "throw new Error()",
      "node_modules/unrelated/index.js": "throw new Error()",
    });
    const { linter, offenses: failures } = await openProject(folder);
    const offenses = await linter.check();
    expect(offenses.map(({ check, severity }) => `${check} ${severity}`).sort()).toEqual([
      "A warning",
      "B warning",
      "Module warning",
      "Off error",
    ]);
    expect(offenses[0]?.message).toMatch(/^file:\/\/\/.+\/a\.liquid$/);
    expect(failures).toEqual([]);
  });

  test("says what is wrong with a module, and loads the rest", async () => {
    const folder = folderWith({
      ".decant-check.yml": "require: [./none.js, ./throws.js, ./empty.js, ./mixed.js]",
      "a.liquid": "",
      "throws.js": "throw new Error('spilt')",
      "empty.js": "",
      "mixed.js": commonJs("{ meta: { code: 'Bad', type: 'CSS' }, create() {} }", definition("Good")),
    });
    const { linter, offenses } = await openProject(folder);
    expect(offenses[0]).toMatchObject({ check: "CheckCrashed", severity: "error", file: ".decant-check.yml", line: 1 });
    expect(offenses.map(({ message }) => message.replace(/^.*?\.js': /, ""))).toEqual([
      "There is no such file or package",
      "spilt",
      "It must export an array named 'checks'",
      "meta.type of Bad must be one of LiquidHtml, JSON, YAML, GraphQL",
    ]);
    expect(await linter.check()).toMatchObject([{ check: "Good" }]);
  });
});
