import { audit, runSuite } from "@decant/conformance";
import { flavorSuites } from "@decant/conformance/node";
import { analyzeSync, environment, memoryLoader, standard, untrusted } from "@decant/liquid";
import { shopify } from "@decant/shopify";
import fc from "fast-check";
import { expect, test } from "vitest";
import { errorOf, soon } from "../../liquid/test/support.js";

const env = environment().use(shopify()).options({ timeZone: "UTC" }).build();
const base = environment().use(standard()).build();
const own = (kind) => [...new Set(env[kind].values())].filter((each) => base[kind].get(each.name) !== each);
const suites = flavorSuites("shopify");
const cases = suites.flatMap(({ tests }) => tests);
const withFiles = (files, options = {}) => env.extend().loader(memoryLoader(files)).options(options).build();

test.each(suites)("$name passes", async (suite) => {
  expect((await runSuite(suite, env)).failures).toEqual([]);
});

test("the suites use every tag and filter, and each case names its source", () => {
  const sources = cases
    .filter(({ invalid }) => !invalid)
    .flatMap(({ template, templates = {} }) => [template, ...Object.values(templates)]);
  const isUnused = (pattern) => !sources.some((source) => pattern.test(source));
  expect([...env.tags.keys()].filter((name) => isUnused(new RegExp(`\\{%-? ${name}\\W`)))).toEqual([]);
  // `h` is an alias, and `safe` is Decant's own.
  expect([...env.filters.keys()].filter((name) => isUnused(new RegExp(`\\| ${name}\\b`)))).toEqual(["h", "safe"]);
  expect(cases.filter(({ tags }) => !["documented", "stand-in"].includes(tags[0]))).toEqual([]);
});

test("every case gives the same when each value of its data is a promise", async () => {
  const pending = (value) => {
    if (Array.isArray(value)) return soon(value.map(pending));
    return soon(value?.constructor === Object ? pendingFields(value) : value);
  };
  const pendingFields = (object) =>
    Object.fromEntries(Object.entries(object).map(([key, value]) => [key, pending(value)]));
  for (const { name, template, data, templates = {}, result } of cases.filter(({ data, invalid }) => data && !invalid))
    expect(await withFiles(templates).render(template, pendingFields(data)), name).toBe(result);
});

test.each([...own("tags"), ...own("filters")].filter(({ example }) => example))(
  "the example of $name holds",
  ({ example }) => {
    expect(withFiles(example[2] ?? {}).renderSync(example[0])).toBe(example[1]);
  },
);

test("no tag or filter goes round the gates", { timeout: 120_000 }, async () => {
  const shared = (kind) => [...base[kind].keys()].filter((name) => base[kind].get(name) === env[kind].get(name));
  const needed = ["assign", "split", "join", "plus"];
  const filters = shared("filters").filter((name) => !needed.includes(name));
  const tags = shared("tags").filter((name) => !needed.includes(name));
  expect(await audit(env.extend().without({ tags, filters }).build())).toEqual([]);
});

test.each([
  ["{% section 'a' %}", /partial-depth/],
  ["{{ settings.a }}", /nesting|depth/],
  [
    "{% for i in (1..99999) %}{% assign u = 'files/a.jpg' | image_url: width: i, crop: 'a long way of cropping it' %}{% endfor %}",
    /allocation|time/,
  ],
])("limits end %s", (source, code) => {
  const files = {
    "sections/a.liquid": "{% content_for 'block', type: 'b', id: 'b' %}",
    "blocks/b.liquid": "{% content_for 'block', type: 'b', id: 'b' %}",
    "config/settings_schema.json": '[{ "settings": [{ "type": "text", "id": "a", "default": "{{ settings.a }}" }] }]',
  };
  expect(errorOf(() => withFiles(files, { limits: untrusted }).renderSync(source)).code).toMatch(code);
});

// Each of these would take minutes if its work grew with the square of the length.
test.each([
  ["{{ text | handleize }}", `a${"\u0301\u0323".repeat(300_000)}`, "a"],
  ["{{ image | image_url: width: 1 | image_tag: style: text | slice: 0, 4 }}", `${" ".repeat(600_000)}a`, "<img"],
  ["{{ settings.video.id }}", `${"youtube.com/watch?".repeat(60_000)}&v=a`, "a"],
])("%s takes long text", (source, text, output) => {
  const files = {
    "config/settings_schema.json":
      '[{ "settings": [{ "type": "video_url", "id": "video", "default": "{{ text }}" }] }]',
  };
  const image = { src: "a.jpg", presentation: { focal_point: { x: 1, y: 1 } } };
  expect(withFiles(files).renderSync(source, { text, image })).toBe(output);
});

test("analysis follows a section into its static block", () => {
  const files = {
    "sections/a.liquid": "{{ section.id }}{% content_for 'block', type: 'b', id: 'b', x: y %}",
    "blocks/b.liquid": "{{ x }}{{ block.id }}{{ z }}",
  };
  expect(analyzeSync(withFiles(files).parse("{% section 'a' %}")).variables.map(({ name }) => name)).toEqual([
    "y",
    "z",
  ]);
});

test("a changed locale file is read again", () => {
  const files = { "locales/en.default.json": '{ "a": "one" }' };
  const template = withFiles(files).parse("{{ 'a' | t }}");
  const before = template.renderSync();
  files["locales/en.default.json"] = '{ "a": "two" }';
  expect([before, template.renderSync()]).toEqual(["one", "two"]);
});

test("a colour comes back from rgb(), and nearly so from hsl()", () => {
  const template = env.parse(
    "{{ c | color_to_rgb | color_to_hex }} {{ c | color_to_hsl | color_difference: c }} {{ c | color_lighten: 0 }}",
  );
  fc.assert(
    fc.property(fc.integer({ min: 0, max: 0xffffff }), (number) => {
      const c = `#${number.toString(16).padStart(6, "0")}`;
      const [hex, difference, same] = template.renderSync({ c }).split(" ");
      expect([hex, same]).toEqual([c, c]);
      expect(Number(difference)).toBeLessThan(12);
    }),
    { seed: 1, numRuns: 500 },
  );
});
