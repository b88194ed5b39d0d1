import { defineFilter, environment, standard } from "@decant/liquid";
import { expect, test } from "vitest";

test("a reader makes a template of a tree that its caller builds", () => {
  const source = "Hello, <name | upcase>";
  const reader = environment().use(standard()).build().reader(source, "greeting");
  const output = { kind: "output", value: reader.markup("Pipeline", 8, 21), start: 7, end: 22 };
  const template = reader.template({ kind: "document", body: [output], start: 0, end: source.length });
  expect(template.renderSync({ name: "Ada" })).toBe("ADA");
  expect(() => reader.markup("Pipeline", 7, 21)).toThrow("greeting:1:8: Expected");
});

test("a context lists the variables that templates have made, and none of the data", () => {
  const names = defineFilter({
    name: "names",
    description: "The local variables.",
    input: "any",
    returns: "string",
    apply: (_input, context) => context.localNames().sort().join(),
  });
  const env = environment()
    .use(standard(), { name: "names", filters: [names] })
    .loader({ load: () => ({ text: "{% assign inner = 1 %}{{ given | names }}" }) })
    .build();
  const source = "{% assign a = given %}{% for n in (1..1) %}{% include 'p', b: 1 %}{% endfor %} {% render 'p' %}";
  expect(env.renderSync(`${source} {{ 0 | names }}`, { given: 1 })).toBe("a,b,forloop,inner,n,p inner a,inner");
});
