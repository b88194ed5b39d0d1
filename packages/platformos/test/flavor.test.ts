import { audit, runSuite } from "@decant/conformance";
import { flavorSuites } from "@decant/conformance/node";
import { analyzeSync, compiler, environment, memoryLoader, standard, untrusted } from "@decant/liquid";
import { candidatePaths, memoryHost, platformos, readJob } from "@decant/platformos";
import { describe, expect, test } from "vitest";

const env = environment().use(platformos()).build();
const base = environment().use(standard()).build();
const ownTags = [...env.tags.values()].filter((tag) => base.tags.get(tag.name) !== tag);
const suites = flavorSuites("platformos").filter(({ name }) => /(?:tags|syntax)\.json$/.test(name));
const withFiles = (files = {}, options = {}) => env.extend().loader(memoryLoader(files)).options(options).build();

/** Renders with a host of its own, and gives that host with the output. */
async function run(source, { files = {}, data = {}, ...parts } = {}) {
  const host = memoryHost(parts);
  return { ...host, output: await withFiles(files).render(source, data, { registers: { platformos: host } }) };
}

test.each(suites)("$name passes", async (suite) => {
  expect((await runSuite(suite, env)).failures).toEqual([]);
});

test("the suites use every tag of the flavor's own", () => {
  const valid = suites.flatMap(({ tests }) => tests.filter(({ invalid }) => !invalid));
  const templates = valid.flatMap(({ template, templates = {} }) => [template, ...Object.values(templates)]).join("\n");
  expect(ownTags.map(({ name }) => name).filter((name) => !new RegExp(`\\{% ${name}\\s`).test(templates))).toEqual([]);
});

test.each([...ownTags, env.filters.get("t"), env.filters.get("t_escape")])(
  "the example of $name holds",
  ({ example }) => {
    expect(withFiles(example[2]).renderSync(example[0])).toBe(example[1]);
  },
);

test("no tag goes round the gates", async () => {
  const kept = ["t", "append", "prepend", "size", "plus", "times", "upcase", "divided_by"];
  const others = [...new Set(env.filters.values())].filter(({ name }) => !kept.includes(name));
  const tagsAlone = env.extend().without({ filters: others.map(({ name }) => name) });
  expect(await audit(tagsAlone.build())).toEqual([]);
});

describe("the limits hold for", () => {
  const loop = (body) => `{% assign a = [] %}{% assign h = {} %}{% for n in (1..90000) %}${body}{% endfor %}`;
  test.each([
    ["an array that grows", loop("{% assign a << n %}")],
    ["a hash that grows", loop("{% assign h[n] = n %}")],
    ["literals that nest", loop("{% assign a = [a, a] %}")],
    ["a gap in an array", "{% assign a = [] %}{% assign a[4000000000] = 1 %}"],
    ["a value that doubles when it is printed", "{% for n in (1..60) %}{% assign a = [a, a] %}{% endfor %}{{ a }}"],
    ["stored blocks", loop("{% content_for n %}tea{% endcontent_for %}")],
    ["the log", loop("{% log n %}")],
    ["jobs", loop("{% background %}{% endbackground %}")],
    ["a loop inside try", "{% try %}{% for n in (1..999999999) %}{% endfor %}{% catch %}{% endtry %}"],
  ])("%s", (_name, source) => {
    expect(withFiles({}, { limits: untrusted }).parse(source).tryRenderSync().error?.code).toMatch(/-limit$/);
  });
});

test("the response has what the tags set, and a visitor's text cannot change its shape", async () => {
  const source = `{% redirect_to to, status: 301 %}{% response_headers { "X-Tea": "thé" } %}`;
  const { response } = await run(source, { data: { to: "/\\evil.example/\r\nSet-Cookie: a=é" } });
  expect(response.status).toBe(301);
  expect(Object.fromEntries(response.headers)).toEqual({
    location: "/%5Cevil.example/%0D%0ASet-Cookie:%20a=%C3%A9",
    "x-tea": Buffer.from("thé").toString("latin1"),
  });
});

test("log gives text as it is and other values as JSON, in the environment that it names", async () => {
  const { logs } = await run(`{% log '<a>' %}{% log { "n": 1.0 }, type: 'x' %}{% log 'no', env: 'production' %}`);
  expect(logs).toMatchObject([
    { message: "<a>", type: "info" },
    { message: '{"n":1.0}', type: "x" },
  ]);
});

test("graphql gives the host plain variables, of which named ones win over args", async () => {
  const graphql = async (request) => ({ request });
  const source = `{% graphql g = 'q', args: '{"a": 1, "b": 1}', b: [2.5], c: safe | fetch: 'request' %}{% print g %}`;
  const { output } = await run(`{% assign safe = '<' | html_safe %}${source}`, { graphql });
  expect(JSON.parse(output)).toEqual({ query: { name: "q" }, variables: { a: 1, b: [2.5], c: "<" } });
});

describe("a job", () => {
  test.each([
    [
      "with delimiters",
      "\n{% background n: 2.0, delay: 1.5, max_attempts: 9 -%} --- {{ n }}{{ hidden }}{% endbackground %}",
    ],
    [
      "in liquid",
      "{% liquid\nbackground n: 2.0, delay: 1.5, max_attempts: 9\n echo '--- '\n echo n\nendbackground\n%}",
    ],
  ])("carries a block %s and its arguments alone", async (_name, block) => {
    const context = { params: { a: "b" }, session: { secret: 1 }, constants: { KEY: "secret" } };
    const { enqueued } = await run(`{% assign hidden = 1 %}${block}`, { data: { context } });
    expect(enqueued).toMatchObject([{ delay: 1.5, maxAttempts: 5, priority: "default" }]);
    const task = readJob(enqueued[0].payload);
    expect(task.context).toEqual({ params: { a: "b" } });
    expect(env.renderSync(task.code.source, {}, { locals: task.variables }).trim()).toBe("--- 2.0");
  });

  test("of format 1 can be read, and one of another cannot", () => {
    const stored = '{"format":1,"code":{"partial":"mail"},"variables":{"n":1},"context":{"language":"de"}}';
    expect(readJob(stored)).toEqual({ code: { partial: "mail" }, variables: { n: 1 }, context: { language: "de" } });
    expect(() => readJob(stored.replace("1", "2"))).toThrow("the format 2");
  });
});

test("a transaction that takes too long is undone", async () => {
  const data = { slow: () => new Promise((resolve) => setTimeout(resolve, 20)) };
  const body = "{% transaction timeout: 0.001 %}{% background %}{% endbackground %}{{ slow }}{% endtransaction %}";
  const { output, enqueued } = await run(`{% try %}${body}{% catch e %}{{ e.type }}{% endtry %}`, { data });
  expect([output, enqueued]).toEqual(["transaction-timeout", []]);
});

test("t picks the language, the plural form and the fallback", async () => {
  const entries = {
    "pl cups": { one: "1", few: "<i>%{count}</i>", other: "x" },
    "en tea": "Tea for %{who}",
    "en all": { a: [1] },
  };
  const source = `{% context language: 'pl' %}{{ 'cups' | t: count: 3 }} {{ 'tea' | t: who: '<' }} {{ 'tea' | t: fallback: false, default: 'none' }}
{%- assign all = 'all' | t %}{% assign all.a << 2 %} {{ all }}`;
  const { output } = await run(source, { translation: (language, key) => entries[`${language} ${key}`] });
  expect([output, entries["en all"]]).toEqual(['<i>3</i> Tea for &lt; none {"a":[1,2]}', { a: [1] }]);
});

test("theme_render_rc takes the first search path that has the partial", async () => {
  const files = { "plain/a": "1", "fancy/a": "2", "plain/b": "3", c: "4" };
  const source = "{% theme_render_rc 'a' %}{% theme_render_rc 'b' %}{% theme_render_rc 'c' %}";
  expect((await run(source, { files, themeSearchPaths: async () => ["fancy", "plain"] })).output).toBe("234");
});

test("a cache that fails costs only the caching", async () => {
  const cache = { get: () => Promise.reject(new Error("down")), set: () => Promise.reject(new Error("down")) };
  expect((await run("{% cache 'a' %}tea{% endcache %}", { cache })).output).toBe("tea");
});

test("renders share the plugin's cache, and no session", () => {
  const source = "{{ context.session.n }}{% session n = n %}{% cache 'shared' %}{{ n }}{% endcache %}";
  expect([1, 2].map((n) => env.renderSync(source, { n }))).toEqual(["1", "1"]);
});

test("an error names its place after front matter, and the calls that led there", () => {
  const files = { outer: "\n{% function r = 'inner' %}", inner: "---\na: 1\n---\n{% assign x.y = 1 %}" };
  const { error } = withFiles(files).parse("{% include 'outer' %}", "page").tryRenderSync();
  expect(error).toMatchObject({ templateName: "inner", line: 4, reason: "x is null, expected Hash or Array" });
  expect(error.message).toMatch(/called from outer:2\n {2}called from page:1$/);
});

test.each([Infinity, 0])("locals are hidden from functions, with the compiler after %d runs", (after) => {
  const files = withFiles({ f: "{% return [a, b] %}" }).extend().use(compiler({ after })).build();
  const source = "{% function r = 'f' %}{{ r }}{{ a }}{% assign a = 3 %}{{ a }}";
  expect(files.renderSync(source, { b: 2 }, { locals: { a: 1 } })).toBe("[null,2]13");
});

test("string interpolation, where it is turned on", () => {
  const source = `{% assign a = "<{{ n | plus: 1 }}{{ h }} {" %}{% assign b = { "k{{ n }}": "\\"{{ "x" | upcase }}" } %}{% assign c = '{{ n }}' %}`;
  const interpolating = environment()
    .use(platformos({ stringInterpolation: true }))
    .build();
  expect(interpolating.renderSync(`${source}{{ a }} {% print b %} {{ c }}`, { n: 1, h: [1] })).toBe(
    '&lt;2[1] { {"k1":"\\"X"} {{ n }}',
  );
});

test("analysis sees what the tags read, set and call", () => {
  const source =
    "{% function a = 'f', x: b %}{% assign c.d = { \"k\": e } %}{% graphql g = 'q' | dig: k %}{{ a }}{{ g }}";
  const { variables, partials } = analyzeSync(withFiles({ f: "{{ x }}" }).parse(source));
  expect(variables.map(({ name }) => name).sort()).toEqual(["b", "c", "e", "k"]);
  expect(partials.map(({ name }) => name)).toEqual(["f"]);
});

test("a name stands for paths in the app, or in a module after the app's overrides", () => {
  const liquid = (name) =>
    candidatePaths(name).filter((path) => /\/a\.liquid$/.test(path) && !path.startsWith("market"));
  expect(liquid("a")).toEqual(["app/views/partials/a.liquid", "app/lib/a.liquid"]);
  expect(liquid("modules/m/a").map((path) => path.replace(/\/(?:views|lib).*/, ""))).toEqual(
    ["app/modules/m/public", "app/modules/m/private", "modules/m/public", "modules/m/private"].flatMap((root) => [
      root,
      root,
    ]),
  );
  expect(candidatePaths("layouts/a")).toContain("app/views/layouts/_a.liquid");
  expect(candidatePaths("q", "graphql")[0]).toBe("app/graphql/q.graphql");
  expect(["../a", "/a", "a\\b", ""].flatMap((name) => candidatePaths(name))).toEqual([]);
});

describe.each(["warn", "lax"])("in the error mode %s", (errorMode) => {
  const env = environment().use(platformos()).options({ errorMode }).build();

  test.each([
    ['{% assign h = { "a": 1 "b": 2 } %}', 24],
    ['{% assign h = { "a": {{ x }} } %}', 23],
    ["{% assign h = [1, 2 %}", 21],
    ['{{ x | default: { "a" 1 } }}', 23],
    ['{% log { "a" 1 } %}', 14],
    ["{% function h = 'f', a: { b: 1 c: 2 } %}", 32],
    ["{% render 'f', a: [1 2] %}", 22],
  ])("the faulty literal in %s is an error, and not nil", (source, column) => {
    expect(() => env.parse(source)).toThrow(expect.objectContaining({ code: "syntax", column }));
  });

  test("other loose markup is still read as Ruby reads it", () => {
    expect(env.parse("{% assign a = {{b}} %}{{ a junk | append: ': [' }}").renderSync({ b: 1 })).toBe("1: [");
  });
});
