import { describe, expect, test } from "vitest";
import { lint as lintAny, offensesOf } from "./lint.js";

const flavor = "platformos";
const lint = (check: string, files: Record<string, string>) => lintAny(check, files, { flavor });
const PAGE = "app/views/pages/a.liquid";

test("only the files that are deployed are checked", async () => {
  const paths = [
    "app/lib/a.liquid",
    "modules/m/private/views/pages/a.liquid",
    "modules/m/generators/a.liquid",
    "a.liquid",
  ];
  const offenses = await lint("UnknownFilter", Object.fromEntries(paths.map((path) => [path, "{{ 1 | nope }}"])));
  expect(offenses.map((offense) => offense.split(":")[0])).toEqual(paths.slice(0, 2));
});

test("string_interpolation in app/config.yml changes the syntax", async () => {
  const files = { [PAGE]: '{% assign a = "{{ 1 | nope }}" %}' };
  expect(await lint("UnknownFilter", files)).toEqual([]);
  expect(await lint("UnknownFilter", { ...files, "app/config.yml": "string_interpolation: true" })).toHaveLength(1);
});

describe("MissingPartial", () => {
  test("finds partials and queries where the platform does", async () => {
    const files = {
      [PAGE]: `{% render 'card' %}{% function a = 'modules/m/sum' %}{% include 'feed' %}{% graphql a = 'teas' %}
{% render 'modules/listed/a' %}{% theme_render_rc 'anywhere' %}{% render 'modules/<%= &name =%>/a' %}`,
      "app/pos-modules.json": '{ "modules": { "listed": "1.0.0" } }',
      "app/views/partials/_card.html.liquid": "",
      "app/views/partials/feed.json.liquid": "",
      "app/graphql/teas.graphql": "",
      "modules/m/public/lib/sum.liquid": "",
    };
    expect(await lint("MissingPartial", files)).toEqual([]);
  });

  test("only warns of a module that it knows nothing of", async () => {
    const body = "{% render 'modules/m/no' %}{% render 'no' %}{% graphql a = 'no' %}{% render 'modules/other/no' %}";
    expect(await offensesOf("MissingPartial", { "modules/m/public/lib/a.liquid": body }, { flavor })).toMatchObject([
      { severity: "error", column: 11 },
      { severity: "error", column: 38 },
      { severity: "error", message: "The query 'no' does not exist." },
      { severity: "warning", message: expect.stringContaining("The module 'other' is neither") },
    ]);
  });
});

test("OrphanedPartial counts uses in front matter and through a theme's paths", async () => {
  const files = {
    "app/config.yml": "theme_search_paths: ['themes/{{ context.constants.THEME }}']",
    "app/forms/a.liquid": "---\ncallback_actions: \"{% include 'after' %}\"\n---\n{% theme_render_rc 'row' %}",
    "app/lib/after.liquid": "",
    "app/lib/themes/dark/row.liquid": "",
    "app/lib/unused.liquid": "",
    "modules/m/public/lib/offered.liquid": "",
  };
  expect(await lint("OrphanedPartial", files)).toEqual([expect.stringContaining("'unused'")]);
});

test("MissingAsset and MissingLayout", async () => {
  const files = {
    [PAGE]:
      "---\nlayout: wide\n---\n{{ 'a.css' | asset_url }}{{ 'modules/m/b.js?v=1' | asset_url }}{{ 'img/' | asset_url }}",
    "app/views/pages/b.liquid": "---\nlayout: ''\n---\n",
    "app/views/pages/c.json.liquid": "---\nlayout: wide\n---\n",
    "modules/m/public/assets/b.js": "",
  };
  expect(await lint("MissingAsset", files)).toEqual([`${PAGE}:4:4 The asset 'a.css' does not exist.`]);
  expect(await lint("MissingLayout", files)).toEqual([`${PAGE}:2:9 The layout 'wide' does not exist.`]);
  expect(await lint("MissingLayout", { ...files, "app/views/layouts/wide.html.liquid": "" })).toEqual([]);
});

test("older names of tags and filters have a fix", async () => {
  const files = { [PAGE]: "{% hash_assign a['b'] = c | add_to_array: 1 | array_add: 2 %}" };
  expect(await offensesOf("DeprecatedTag", files, { flavor })).toMatchObject([{ fix: [{ text: "assign" }] }]);
  expect(await offensesOf("DeprecatedFilter", files, { flavor })).toMatchObject([{ fix: [{ text: "array_add" }] }]);
});

describe("ValidFrontmatter", () => {
  const policy = { "app/authorization_policies/one.liquid": "---\nname: is_admin\n---\n" };

  test.each([
    ["method: fetch", "2:9 'method' cannot be 'fetch'."],
    ["layout_name: a", "2:1 The key 'layout_name' is deprecated. Use 'layout'."],
    ["layout: false", "2:9 'layout: false' gives the default layout."],
    ["subject: a", "2:1 Unknown key 'subject' in the front matter of a page."],
    ["authorization_policies: [is_amdin]", "2:26 The authorization policy 'is_amdin' does not exist. Did you mean"],
  ])("reports %s", async (yaml, offense) => {
    expect(await lint("ValidFrontmatter", { ...policy, [PAGE]: `---\n${yaml}\n---\n` })).toEqual([
      expect.stringContaining(offense),
    ]);
  });

  test("accepts each kind's own keys, and values that hold Liquid", async () => {
    const files = {
      ...policy,
      [PAGE]: "---\nmethod: POST\nredirect_code: '{{ a }}'\nmetadata:\nauthorization_policies: [one, is_admin]\n---\n",
      "app/emails/a.liquid": "---\nsubject: a\n---\n",
    };
    expect(await lint("ValidFrontmatter", files)).toEqual([]);
  });
});

describe("GraphQLCheck", () => {
  const QUERY = "app/graphql/a.graphql";

  test("reports syntax, in a file or in a tag", async () => {
    const files = { [QUERY]: "query {\n  teas(id: ) { id }\n}", [PAGE]: "\n{% graphql a %}{ a ) }{% endgraphql %}" };
    expect(await lint("GraphQLCheck", files)).toEqual([
      `${QUERY}:2:12 Invalid GraphQL: Unexpected ")".`,
      `${PAGE}:2:20 Invalid GraphQL: Expected Name, found ")".`,
    ]);
  });

  test("reports what is not defined, or defined twice", async () => {
    expect(await lint("GraphQLCheck", { [QUERY]: "query($a: ID, $a: ID) { t(b: $b) { ...more } }" })).toEqual([
      `${QUERY}:1:15 The variable '$a' is defined twice.`,
      `${QUERY}:1:30 The variable '$b' is not defined.`,
      `${QUERY}:1:39 The fragment 'more' is not defined.`,
    ]);
  });

  test("accepts a sound query, and one that Liquid writes", async () => {
    const files = {
      [QUERY]: "query <%= &name =%>($a: ID) { t(a: $a) { ...f } } fragment f on T { id }",
      [PAGE]: "{% graphql a %}{ {{ field }} }{% endgraphql %}",
    };
    expect(await lint("GraphQLCheck", files)).toEqual([]);
  });

  test("checks fields against a given schema", async () => {
    const files = { "schema.graphql": "type Query { tea: ID }", [QUERY]: "{ tea coffee }" };
    const config = { GraphQLCheck: { schema: "schema.graphql" } };
    expect(await lintAny("GraphQLCheck", files, { flavor, config })).toEqual([
      `${QUERY}:1:7 Cannot query field "coffee" on type "Query".`,
    ]);
  });
});

test("GraphQLVariablesCheck compares a tag with its query", async () => {
  const query = { "app/graphql/q.graphql": "query($id: ID!, $limit: Int! = 1, $page: Int) { a }" };
  expect(await lint("GraphQLVariablesCheck", { ...query, [PAGE]: "{% graphql a = 'q', limt: 2 %}" })).toEqual([
    `${PAGE}:1:16 The query requires the variable 'id'.`,
    `${PAGE}:1:21 The query has no variable 'limt'. Did you mean 'limit'?`,
  ]);
  const sound = "{% graphql a = 'q', id: 1 %}{% graphql a = 'q', args: all %}{% graphql a = name, any: 1 %}";
  expect(await lint("GraphQLVariablesCheck", { ...query, [PAGE]: sound })).toEqual([]);
});

test("MetadataParamsCheck compares a call with the partial's front matter", async () => {
  const partial = {
    "app/lib/f.liquid": `---\nmetadata:\n  params: { tea: {}, cups: {} }\n---
{{ tea }}{{ cups | default: 1 }}{{ undeclared }}`,
  };
  const files = { ...partial, [PAGE]: "{% function a = 'f', cpus: 2, undeclared: 1 %}" };
  expect(await offensesOf("MetadataParamsCheck", files, { flavor })).toMatchObject([
    { severity: "error", column: 17, message: "The partial needs the parameter 'tea'." },
    { severity: "error", column: 22, message: expect.stringContaining("Did you mean 'cups'?") },
    { severity: "warning", column: 31 },
  ]);
  const sound = "{% render 'f', tea: 1 %}{% include 'f' %}";
  expect(await lint("MetadataParamsCheck", { ...partial, [PAGE]: sound })).toEqual([]);
});

describe("InvalidHashAssignTarget", () => {
  test.each([
    ["{% assign a = 1 %}{% hash_assign a['b'] = 1 %}", "1:34 'a' is a number, so it has no keys to set."],
    ["{% assign a = b | upcase %}{% function a.b = 'f' %}", "1:40 'a' is text, so it has no keys to set."],
    ['{% assign a = { "b": [] } %}{% assign a["b"].c = 1 %}', `1:39 'a["b"]' is an array, so its keys are integers.`],
    ["{% assign a = {} %}{% assign a << 1 %}", "1:30 'a' is a hash, so nothing can be appended to it."],
  ])("reports %s", async (body, offense) => {
    expect(await lint("InvalidHashAssignTarget", { [PAGE]: body })).toEqual([`${PAGE}:${offense}`]);
  });

  test.each([
    "{% assign a = '{}' | parse_json %}{% hash_assign a['b'] = 1 %}",
    "{% assign a = [] %}{% assign a[0] = 1 %}{% assign a[i] = 1 %}{% assign a << 1 %}",
    "{% assign a = '' %}{% if b %}{% assign a = {} %}{% endif %}{% assign a.b = 1 %}",
    '{% assign a = { "b": 1 } %}{% assign a.b = {} %}{% assign a.b.c = 1 %}',
  ])("accepts %s", async (body) => {
    expect(await lint("InvalidHashAssignTarget", { [PAGE]: body })).toEqual([]);
  });
});
