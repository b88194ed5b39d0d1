import { hostFunction } from "@decant/extra-syntax";
import { describe, expect, test } from "vitest";
import { BACKENDS } from "./support.js";

const limits = { iterations: 5000, allocation: 100_000, output: 10_000, partialDepth: 20, time: Infinity };
const partials = {
  a: "{% layout 'b' %}",
  b: "{% extends 'a' %}",
  self: "{% layout 'self' %}{% block x %}{{ block.super }}{{ block.super }}{% endblock %}",
};
const data = { text: "x".repeat(900), later: hostFunction(async (value) => value) };
const times = (count, body) => `{% for i in (1..${count}) %}${body}{% endfor %}`;
const doubled = (literal) => `{% assign a = 'x' %}${times(60, `{% assign a = ${literal} %}`)}`;

const CASES = [
  ["a macro that calls itself", "{% macro m %}{% call m %}{% endmacro %}{% call m %}", "partial-depth-limit"],
  [
    "a macro that calls itself twice",
    "{% macro m n %}{% assign k = n | minus: 1 %}{% if k > 0 %}{% call m k %}{% call m k %}{% endif %}{% endmacro %}{% call m 18 %}",
    "iteration-limit",
  ],
  ["a cycle of layouts", "{% layout 'a' %}", "partial-depth-limit"],
  ["a layout of itself", "{% layout 'self' %}", "partial-depth-limit"],
  ["content that a layout would drop", `{% layout 'a' %}${times(200, "{{ text }}")}`, "allocation-limit"],
  ["arrays nested in a loop", times(4000, "{% assign a = [a, i] %}"), "allocation-limit"],
  ["hashes nested in a loop", times(4000, "{% assign a = { rest: a } %}"), "allocation-limit"],
  [
    "small texts kept by literals",
    times(200, "{% assign s = text | append: i %}{% assign a = [a, s] %}"),
    "allocation-limit",
  ],
  ["a doubled array in output", `${doubled("[a, a]")}{{ a }}`, /^(allocation|output)-limit$/],
  ["a doubled array as JSON", `${doubled("[a, a]")}{{ a | json }}`, "allocation-limit"],
  ["a doubled hash as text", `${doubled("{ l: a, r: a }")}{{ a eq 1 }}`, "allocation-limit"],
  ["lambdas in a loop", times(10, "{{ (1..1000) | has: n => false }}"), "iteration-limit"],
  ["a lambda that calls itself", "{% assign f = nil | default: x => f(x) %}{{ f(1) }}", "nesting-limit"],
  ["the range filter on a huge range", "{{ (1..9000000000) | range: step: 2 }}", "allocation-limit"],
  ["the range function in a loop", "{% for i in range(1, 9000000000) %}{% endfor %}", "iteration-limit"],
  ["a huge range as JSON", "{{ (1..9000000000) | json }}", "allocation-limit"],
  ["indented JSON", "{{ (1..9000) | json: 1000000000 | size }}", "allocation-limit"],
  ["a cached fragment", times(20, "{% cache 'k' %}{{ text }}{% endcache %}"), "output-limit"],
  [
    "a captured cached fragment",
    `{% capture c %}${times(200, "{% cache 'k' %}{{ text }}{% endcache %}")}{% endcapture %}`,
    "allocation-limit",
  ],
  ["placeholders", `{{ '${"%(text)s".repeat(200)}' | t | size }}`, "allocation-limit"],
  ["ICU arguments", `{{ '${"{a}".repeat(200)}' | t: a: text | size }}`, "allocation-limit"],
];

describe.each(BACKENDS)("on the %s", (_name, build) => {
  test.each(CASES)("a limit stops %s", async (_what, source, code) => {
    const template = build({ limits }, partials).parse(source);
    const limit = expect.objectContaining({ code: expect.stringMatching(code) });
    expect(() => template.renderSync(data)).toThrow(limit);
    await expect(template.render(data)).rejects.toThrow(limit);
  });

  test("a limit stops a lambda that waits and calls itself", async () => {
    const source = "{% assign f = nil | default: x => f(later(x)) %}{{ f(1) }}";
    await expect(build().render(source, data)).rejects.toMatchObject({ code: "nesting-limit" });
  });

  test("the indent of JSON is at most 16", () => {
    expect(build({ limits }).renderSync("{{ [1,] | json: 1000000000 }}")).toBe(`[\n${" ".repeat(16)}1\n]`);
  });
});
