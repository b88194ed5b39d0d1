import { Liquid } from "@decant/liquidjs";
import { expect, test } from "vitest";
import { expectSame } from "./engines.js";

test.each(["'x'", "none"])("a tag that writes a list of %s nested in itself is stopped", (leaf) => {
  const engine = new Liquid({ renderLimit: 50 });
  engine.registerTag("say", { render: (context) => context.get(["list"]) });
  const double = "{% assign list = none | push: list | push: list %}";
  const source = `{% assign list = ${leaf} %}{% for i in (1..40) %}${double}{% endfor %}{% say %}`;
  expect(() => engine.parseAndRenderSync(source)).toThrow("render limit exceeded");
});

test("a variable named __proto__ does not become the prototype of what a filter reads", () => {
  const engine = new Liquid();
  engine.registerFilter("is_admin", function () {
    return this.context.getAll().admin === true;
  });
  const source = "{% assign __proto__ = form %}{{ 1 | is_admin }}";
  expect(engine.parseAndRenderSync(source, { form: { admin: true } })).toBe("false");
});

test("an error shows its own fields, and nothing of its prototype", () => {
  const error = Object.assign(new TypeError("spilt", { cause: new Error("tipped") }), { status: 500 });
  const source =
    "{{ e }} {{ e.message }} {{ e.status }} {{ e.cause.message }} {{ e.stack }} {{ e.name }}{{ e.constructor }}";
  return expectSame(({ Liquid }) => new Liquid().parseAndRender(source, { e: error }));
});

test("renders that overlap share no variables, blocks, counters or globals", () =>
  expectSame(({ Liquid }) => {
    const templates = { frame: "{% block a %}{% endblock %}{% increment count %}", part: "{{ own }}{{ shared }}" };
    const engine = new Liquid({ templates });
    engine.registerFilter("later", (value) => new Promise((resolve) => setTimeout(resolve, value % 3, value)));
    const page = engine.parse(
      "{% layout 'frame' %}{% block a %}{% assign own = n | later %}{% cycle 1, 2 %}{{ own | later }}{% render 'part', own: own %}{% endblock %}",
    );
    return Promise.all(Array.from({ length: 60 }, (_, n) => engine.render(page, { n }, { globals: { shared: n } })));
  }));

test("uniq calls no function that its items lead to", () => {
  const page = (url) => ({ url, site: { rebuild: () => expect.unreachable() } });
  const [home, shop] = [page("/"), page("/shop")];
  const source = "{{ pages | uniq | map: 'url' | join }}";
  return expectSame(({ Liquid }) => new Liquid().parseAndRender(source, { pages: [home, shop, home] }));
});
