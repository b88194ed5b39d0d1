import { analyze, analyzeSync, environment, memoryLoader, standard, visit } from "@decant/liquid";
import { describe, expect, test } from "vitest";
import { soon } from "./support.js";

const partials = {
  card: "{{ item.title }} {{ shop.name }} {{ total }}",
  shared: "{{ total }} {{ row }} {{ other }}{% assign fromPartial = 1 %}",
  tree: "{{ node.name }}{% render 'tree' for node.children as node %}",
};
const env = environment().use(standard()).loader(memoryLoader(partials)).build();
const paths = (source) => analyzeSync(env.parse(source)).variables.map(({ path }) => path);

describe("analysis", () => {
  test("gives whole paths with their spans", () => {
    const source = "a\n {{ user.pets[0]['a b'][key] | append: suffix }}";
    const { variables, filters } = analyzeSync(env.parse(source, "page"));
    expect(variables.map(({ path }) => path)).toEqual(['user.pets[0]["a b"][key]', "key", "suffix"]);
    expect(variables[0]).toMatchObject({ name: "user", templateName: "page", line: 2, column: 5 });
    expect(source.slice(variables[0].start, variables[0].end)).toBe("user.pets[0]['a b'][key]");
    expect(filters).toMatchObject([{ name: "append", column: 32 }]);
  });

  test("a template that is named like a partial does not stand in for it", () => {
    expect(analyzeSync(env.parse("{% render 'card' %}", "card")).variables).toHaveLength(3);
  });

  test.each([
    ["{% if c %}{% assign y = 1 %}{{ y.a }}{% else %}{{ y.b }}{% endif %}{{ y.c }}", ["c", "y.b"]],
    ["{{ a }}{% assign a = a.b %}{{ a.c }}", ["a", "a.b"]],
    [
      "{% for a in a.list offset: continue limit: n %}{{ a }}{{ forloop.index }}{% else %}{{ a.none }}{% endfor %}{{ a }}",
      ["a.list", "n", "a.none", "a"],
    ],
    ["{% capture a %}{{ a }}{% endcapture %}{{ a }}{% increment n %}{{ n }}", ["a"]],
    ["{% case a %}{% when b, 1 %}{% cycle c: d %}{% endcase %}{% liquid echo self.e %}", ["a", "b", "c", "d", "e"]],
    ["{% comment %}{{ a }}{% endcomment %}{% raw %}{{ b }}{% endraw %}", []],
    ["{% assign total = 1 %}{% render 'card', item: product %}", ["product", "shop.name", "total"]],
    [
      "{% assign total = 1 %}{% for row in rows %}{% include 'shared' %}{% endfor %}{{ fromPartial }}",
      ["rows", "other"],
    ],
    ["{% render 'tree', node: root %}", ["root"]],
  ])("%s", (source, expected) => {
    expect(paths(source)).toEqual(expected);
  });

  test("lists locals, tags and partials, also through an async loader", async () => {
    const remote = env
      .extend()
      .loader({ load: (name) => soon(name in partials ? { text: partials[name] } : undefined) })
      .build();
    const {
      locals,
      tags,
      partials: used,
    } = await analyze(
      remote.parse("{% for a in b %}{% include 'shared' %}{% include a.type %}{% render 'gone' %}{% endfor %}"),
    );
    expect(locals.map(({ name }) => name)).toEqual(["a", "forloop", "fromPartial"]);
    expect(tags.map(({ name }) => name)).toEqual(["for", "include", "include", "render", "assign"]);
    expect(used.map(({ name, status }) => `${name} ${status}`)).toEqual([
      "shared followed",
      "a.type dynamic",
      "gone missing",
    ]);
  });
});

describe("the tree", () => {
  const source = "{% for i in (1..2) %}{{ i | plus: 4.0 }}{% comment %}x{% endcomment %}{% else %}-{% endfor %}";

  test("survives JSON", () => {
    const { tree } = env.parse(source);
    expect(JSON.parse(JSON.stringify(tree))).toEqual(tree);
  });

  test("is visited depth first, with its ancestors", () => {
    const seen = [];
    const { tree } = env.parse(source);
    const result = visit(tree, {
      enter(node, cursor) {
        seen.push(`${cursor.ancestors.length}${node.kind}`);
        if (node.kind === "pipeline" || node.kind === "range") cursor.skip();
      },
    });
    expect(seen.join(" ")).toBe("0document 1tag 2name 2range 2output 3pipeline 2tag 3text 2branch 3text");
    expect(result).toBe(tree);
  });

  test("is rewritten by a plugin's visitor without changing the original", () => {
    const rewrite = {
      exit(node, cursor) {
        if (node.kind === "range") cursor.replace({ ...node, last: { ...node.last, text: "3" } });
        if (node.kind === "filter") cursor.remove();
      },
    };
    expect(
      env
        .extend()
        .use({ name: "p", transforms: [rewrite] })
        .build()
        .renderSync(source),
    ).toBe("123");
    const template = env.parse(source);
    visit(template.tree, rewrite);
    expect(template.renderSync()).toBe("5.06.0");
  });
});
