import { ohmRules } from "@decant/core/ohm";
import { Range, toInteger } from "@decant/core/values";
import { extended } from "@decant/extended";
import { compiler, defineExpression, defineFilter, definePlugin, defineTag, environment } from "@decant/liquid";
import { describe, expect, test } from "vitest";

describe.each([Infinity, 0])("a flavor derived from extended(), compiled after %d renders", (after) => {
  const base = environment().use(extended(), compiler({ after })).options({ errorMode: "strict" }).build();
  const derive = (parts) =>
    base
      .extend()
      .use(definePlugin({ name: "mine", ...parts }))
      .build();
  const filter = (name, more) =>
    defineFilter({ name, description: "", input: "string", returns: "string", apply: (text) => `${text}!`, ...more });
  const tag = (name, more) =>
    defineTag({ name, description: "", body: "block", render: (_markup, _context, body) => `<${body()}>`, ...more });
  const starts = { description: "", apply: (left, right) => String(left).startsWith(String(right)) };

  test("adds a filter, a tag and an operator", () => {
    const env = derive({
      filters: [filter("shout")],
      tags: [tag("wrap")],
      operators: [{ name: "starts", ...starts }],
      grammar: { rules: ohmRules('Starts <: Liquid { comparator += keyword<"starts"> }') },
    });
    expect(env.renderSync("{% wrap %}{{ 'tea' starts 't' and 1 eq 1 | shout }}{% endwrap %}")).toBe("<true!>");
    expect(() => base.parse("{{ 'tea' starts 't' }}")).toThrow("but found 'starts'");
  });

  test("overrides one of each, and leaves the base as it was", () => {
    const overrides = true;
    const env = derive({
      filters: [filter("json", { overrides })],
      tags: [tag("cache", { overrides })],
      operators: [{ name: "eq", overrides, ...starts }],
    });
    const source = "{% cache 'k' %}{{ 'tea' eq 't' | json }}{% endcache %}";
    expect([env.renderSync(source), base.renderSync(source)]).toEqual(["<true!>", "false"]);
  });

  test("must say that it overrides", () => {
    expect(() => derive({ tags: [tag("with")] })).toThrow("The plugins 'with' and 'mine' both define the tag 'with'");
  });

  test("removes one of each", () => {
    const env = base
      .extend()
      .without({ tags: ["cache"], filters: ["json"], operators: ["gt"] })
      .options({ strictFilters: true })
      .build();
    expect(() => env.renderSync("{% cache 1 %}{% endcache %}")).toThrow("Unknown tag 'cache'");
    expect(() => env.renderSync("{{ 1 | json }}")).toThrow("json");
    expect(() => env.renderSync("{{ 1 gt 2 }}")).toThrow("Unknown operator gt");
    expect(env.renderSync("{% with a: 1 %}{{ a lt 2 }} {{ a | money }}{% endwith %}")).toBe("true $1.00");
  });

  test("replaces the range expression", () => {
    const bound = (value) => toInteger(Array.isArray(value) ? value[0] : value);
    const ofFormValues = defineExpression({
      name: "range",
      overrides: true,
      lower: ({ first, last }, ir) =>
        ir.call((from, to) => new Range(bound(from), bound(to)), [ir.expression(first), ir.expression(last)]),
    });
    const source = "{% for i in (1..n) %}{{ i }}{% endfor %}";
    expect(derive({ expressions: [ofFormValues] }).renderSync(source, { n: ["3"] })).toBe("123");
    expect(() => base.renderSync(source, { n: ["3"] })).toThrow();
  });

  test("rewrites trees with a visitor, also inside the extras' own nodes", () => {
    const rangesToArrays = {
      exit(node, cursor) {
        const { first, last, start, end } = node;
        if (node.kind === "range") cursor.replace({ kind: "array", items: [first, last], start, end });
      },
    };
    const source =
      "{% macro m a: (1..5) %}{{ a }} {{ { k: (2..6) } | json if not (a contains 3) }}{% endmacro %}{% call m %}";
    expect(derive({ transforms: [rangesToArrays] }).renderSync(source)).toBe('15 {"k":[2,6]}');
  });
});
