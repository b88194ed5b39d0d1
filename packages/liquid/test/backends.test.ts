import { compiler, defineFilter, environment, memoryLoader, standard } from "@decant/liquid";
import fc from "fast-check";
import { expect, test } from "vitest";
import { BACKENDS } from "./support.js";

// Text that could break out of generated code.
const NASTY = [
  '"',
  "'",
  "`",
  "\\",
  "\\\\",
  "\\u",
  `$\{a}`,
  "\n",
  "\r",
  "\u2028",
  "\u2029",
  "\0",
  "*/",
  "//",
  "</script>",
  "\ud83d",
  "😀",
  ");throw 1;(",
  " ",
  "a",
];
const KEYS = ["a", "b", 'q"', "q'", "\\", "\u2028", "__proto__", "constructor", "size", "0"];

const text = fc.array(fc.constantFrom(...NASTY), { maxLength: 4 }).map((parts) => parts.join(""));
const quoted = (value: string) =>
  value.includes('"') ? `'${value.replace(/['}]/g, "")}'` : `"${value.replaceAll("}", "")}"`;
const name = fc.constantFrom(
  "a",
  "b",
  "i",
  "list",
  "hash",
  "forloop",
  "constructor",
  "__proto__",
  "context",
  "slots",
  "t0",
  "k0",
);
const lookup = fc.oneof(
  fc.constantFrom(".a", ".size", ".first", ".index", ".parentloop", "[0]", "[-1]", "[i]"),
  fc.constantFrom(...KEYS).map((key) => `[${quoted(key)}]`),
);
const value = fc.oneof(
  {
    weight: 4,
    arbitrary: fc.tuple(name, fc.array(lookup, { maxLength: 2 })).map(([root, path]) => root + path.join("")),
  },
  text.map(quoted),
  fc.constantFrom(
    "1",
    "2",
    "-3",
    "2.0",
    "-0.0",
    "nil",
    "true",
    "false",
    "empty",
    "blank",
    "(1..3)",
    "(1..i)",
    "99999999999999999999",
  ),
  fc.constantFrom(...KEYS).map((key) => `self[${quoted(key)}]`),
);
const filter = fc.oneof(
  fc.constantFrom("upcase", "size", "first", "sort", "uniq", "join", "escape", "round", "safe", "unknown"),
  fc
    .tuple(
      fc.constantFrom("append", "plus", "divided_by", "default", "map", "where", "split", "concat", "truncate"),
      value,
    )
    .map((parts) => parts.join(": ")),
  fc.tuple(value, value).map((values) => `replace: ${values.join(", ")}`),
);
const pipeline = fc
  .tuple(value, fc.array(filter, { maxLength: 2 }))
  .map(([input, filters]) => [input, ...filters].join(" | "));
const comparison = fc.oneof(
  value,
  fc.tuple(value, fc.constantFrom("==", "!=", "<", ">=", "contains"), value).map((parts) => parts.join(" ")),
);
const condition = fc.oneof(
  comparison,
  fc.tuple(comparison, fc.constantFrom("and", "or"), comparison).map((parts) => parts.join(" ")),
);

const format = (build, ...parts) => fc.tuple(...parts).map((values) => build(...values));

function bodies(partials: string[]) {
  return fc.letrec((tie) => ({
    body: fc.array(tie("statement"), { maxLength: 4 }).map((parts) => parts.join("")),
    statement: fc.oneof(
      { maxDepth: 3 },
      { weight: 4, arbitrary: text },
      { weight: 4, arbitrary: format((source) => `{{ ${source} }}`, pipeline) },
      { weight: 2, arbitrary: format((target, source) => `{% assign ${target} = ${source} %}`, name, pipeline) },
      fc.constantFrom("{% break %}", "{% continue %}", "{% increment a %}", "{% cycle 1, b %}", ...partials),
      {
        weight: 2,
        arbitrary: format(
          (test, yes, no) => `{% if ${test} %}${yes}{% else %}${no}{% endif %}`,
          condition,
          tie("body"),
          tie("body"),
        ),
      },
      format(
        (test, first, other, second) => `{% unless ${test} %}${first}{% elsif ${other} %}${second}{% endunless %}`,
        condition,
        tie("body"),
        condition,
        tie("body"),
      ),
      {
        weight: 2,
        arbitrary: format(
          (items, body, none) => `{% for i in ${items} %}${body}{% else %}${none}{% endfor %}`,
          fc.oneof(value, fc.constant("list")),
          tie("body"),
          text,
        ),
      },
      format((body) => `{% tablerow i in list cols: 2 %}${body}{% endtablerow %}`, tie("body")),
      format((target, body) => `{% capture ${target} %}${body}{% endcapture %}`, name, tie("body")),
      format(
        (subject, other, body, none) =>
          `{% case ${subject} %}{% when 1, ${other} %}${body}{% else %}${none}{% endcase %}`,
        value,
        value,
        tie("body"),
        text,
      ),
      format((body) => `{% ifchanged %}${body}{% endifchanged %}`, tie("body")),
    ),
  })).body;
}

const scalar = fc.oneof(text, fc.integer({ min: -2, max: 3 }), fc.constantFrom(null, true, false, 1.5));
const hash = fc.array(fc.tuple(fc.constantFrom(...KEYS), scalar), { maxLength: 4 }).map(Object.fromEntries);
const data = fc.record({
  a: fc.oneof(scalar, hash),
  b: scalar,
  hash,
  list: fc.array(fc.oneof(scalar, hash), { minLength: 1, maxLength: 3 }),
});
const options = fc.record({
  renderErrors: fc.constantFrom("throw", "inline", "inline"),
  autoEscape: fc.boolean(),
  strictVariables: fc.constantFrom(false, false, false, true),
});

/** The same data with a promise at every level. */
function promised(each) {
  if (Array.isArray(each)) return Promise.resolve(each.map(promised));
  if (typeof each !== "object" || each === null) return Promise.resolve(each);
  return Promise.resolve(Object.fromEntries(Object.entries(each).map(([key, entry]) => [key, promised(entry)])));
}

test("both back ends give one result, sync and async, also with promises all through the data", async () => {
  const template = bodies([
    "{% include 'p', a: i %}",
    "{% render 'p', i: a %}",
    "{% render 'p' for list as i %}",
    "{% include 'p' for list %}",
  ]);
  const summary = (result) => (result.ok ? result.output : `${result.error.code} on line ${result.error.line}`);
  let withOutput = 0;
  await fc.assert(
    fc.asyncProperty(template, bodies([]), data, options, async (source, partial, variables, chosen) => {
      const results = [];
      for (const [, build] of BACKENDS) {
        const parsed = build({ ...chosen, errorMode: "strict" }, { p: partial }).tryParse(source);
        fc.pre(parsed.ok);
        results.push(
          parsed.template.tryRenderSync(variables),
          await parsed.template.tryRender(variables),
          await parsed.template.tryRender(promised(variables)),
        );
      }
      if (results[0].output) withOutput++;
      expect(results.map(summary)).toEqual(results.map(() => summary(results[0])));
      expect(results[0].error?.code).not.toBe("host-error");
    }),
    { seed: 1, numRuns: Number(process.env.RUNS ?? 2000) },
  );
  expect(withOutput).toBeGreaterThan(800);
});

test("a template is compiled once it is hot", () => {
  const stacks = [];
  const trace = defineFilter({
    name: "trace",
    description: "",
    input: "any",
    returns: "any",
    apply: () => void stacks.push(new Error().stack),
  });
  const env = environment()
    .use(standard(), compiler({ after: 2 }), { name: "trace", filters: [trace] })
    .loader(memoryLoader({ p: "{{ 1 | trace }}" }))
    .build();
  env.renderSync("{% for i in (1..4) %}{% render 'p' %}{% endfor %}");
  expect(stacks.map((stack) => /at part\d+ \(eval/.test(stack))).toEqual([false, false, true, true]);
});

test.each(BACKENDS)("a template too long for one function keeps its interrupts on the %s", (_name, build) => {
  const steps = Array.from(
    { length: 600 },
    (_, index) => `{{ i }}{% if i == ${index} %}{% continue %}{% endif %}`,
  ).join("");
  expect(build().renderSync(`{% for i in list %}${steps}{% endfor %}`, { list: [1, 450] })).toBe(
    "1".repeat(2) + "450".repeat(451),
  );
});
