import { audit, runSuite } from "@decant/conformance";
import { flavorSuites } from "@decant/conformance/node";
import { jekyll } from "@decant/jekyll";
import { analyzeSync, environment, memoryLoader, standard, untrusted } from "@decant/liquid";
import { expect, test } from "vitest";
import { errorOf, soon } from "../../liquid/test/support.js";
import { outline } from "./compare.js";

const env = environment().use(jekyll()).options({ timeZone: "UTC" }).build();
const base = environment().use(standard()).build();
const own = (kind) => [...env[kind].values()].filter((each) => base[kind].get(each.name) !== each);
const suites = flavorSuites("jekyll");
const withFiles = (files, options = {}) => env.extend().loader(memoryLoader(files)).options(options).build();

test.each(suites)("$name passes", async (suite) => {
  expect((await runSuite(suite, env)).failures).toEqual([]);
});

test("the suites use every tag and filter of the flavor's own", () => {
  const templates = suites
    .flatMap(({ tests }) => tests.filter(({ invalid }) => !invalid).map(({ template }) => template))
    .join("\n");
  expect(own("tags").filter(({ name }) => !templates.includes(`{% ${name} `))).toEqual([]);
  expect(own("filters").filter(({ name }) => !new RegExp(`\\| ${name}\\b`).test(templates))).toEqual([]);
});

test.each([...own("tags"), ...own("filters")].filter(({ example }) => example))(
  "the example of $name holds",
  ({ example }) => {
    expect(withFiles(example[2] ?? {}).renderSync(example[0])).toBe(example[1]);
  },
);

test("no tag or filter goes round the gates", async () => {
  // These three have no example, since they need a site.
  const untested = ["link", "post_url", "seo"].map((name) => ({ subject: `tag ${name}`, rule: "untested" }));
  const quick = env
    .extend()
    .without({ filters: ["sassify", "scssify"] })
    .build();
  expect(await audit(quick)).toMatchObject(untested);
});

test("list filters wait for promises", async () => {
  const list = [2, 1].map((n) => soon({ n: soon(n) }));
  const source = `{{ list | sort: 'n' | where_exp: 'i', 'i.n > 0' | group_by: 'n' | where: 'name', 1 | jsonify }}`;
  expect(await env.render(source, { list })).toBe('[{"name":"1","items":[{"n":1}],"size":1}]');
});

test("a fault in an expression is reported at its filter", () => {
  expect(errorOf(() => env.renderSync("\n{{ (1..2) | where_exp: 'i', 'i ==' }}"))).toMatchObject({
    code: "syntax",
    line: 2,
    column: 13,
    reason: expect.stringContaining("in the expression 'i =='"),
  });
});

test.each([
  ["{% assign e = \"list | group_by_exp: 'i', e\" %}{{ list | group_by_exp: 'i', e }}", /nesting|time|depth/],
  ["{% for i in (1..60) %}{% assign list = list | push: list %}{% endfor %}{{ list | jsonify }}", /allocation|time/],
  ["{% include again.html %}", /partial-depth/],
])("limits end %s", (source, code) => {
  const limited = withFiles({ "again.html": "{% include again.html %}" }, { limits: untrusted });
  expect(errorOf(() => limited.renderSync(source, { list: [1] })).code).toMatch(code);
});

test("what a site says stays text in the SEO tags and in a gist", () => {
  const text = '"></script><script>';
  const html = env.renderSync("{% seo %}{% gist page.author %}", { page: { url: "/", author: text, title: text } });
  expect(outline(html).filter((line) => line.startsWith("<script"))).toHaveLength(2);
});

test("analysis follows an include", () => {
  const template = withFiles({ "a.html": "{{ include.x }}{{ site.first.b }}" }).parse("{% include a.html x=y %}");
  expect(analyzeSync(template).variables.map(({ name }) => name)).toEqual(["y", "site"]);
});
