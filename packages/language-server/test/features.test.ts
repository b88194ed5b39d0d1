import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { editorOn } from "./editor.js";

const PAGE = "sections/main.liquid";
const theme = () =>
  editorOn({
    flavor: "shopify",
    files: {
      "layout/theme.liquid": "{{ content_for_layout }}",
      "sections/hero.liquid": "",
      "snippets/card.liquid":
        "{% doc %}\nShows ![one](x) tea.\n@param {string} title - The heading\n{% enddoc %}{{ title }}",
      "assets/base.css": "",
      "locales/en.default.json": '{\n  "cart": { "title": "Your cart", "items": { "one": "One", "other": "Many" } }\n}',
    },
  });

describe("completion", () => {
  test.each([
    ["{% ¦", "render", "{% render"],
    ["{%- ass¦ %}", "assign", "{%- assign %}"],
    ["{% if a %}{% for b in c %}{% e¦", "endfor", "{% if a %}{% for b in c %}{% endfor"],
    ["{% case a %}{% ¦ %}{% endcase %}", "when", "{% case a %}{% when %}{% endcase %}"],
    ["{% liquid\n  if a\n    ec¦", "echo", "{% liquid\n  if a\n    echo"],
    ["{{ a | ¦", "upcase", "{{ a | upcase"],
    ["{{ a | up¦x | strip }}", "upcase", "{{ a | upcase | strip }}"],
    ["{% assign a = b |¦ %}", "money", "{% assign a = b |money %}"],
    ["{{ a \n{% assign b = c | ¦", "size", "{{ a \n{% assign b = c | size"],
    ["{% if %}{% nope %}{{ | }}{{ a | ¦ }}", "size", "{% if %}{% nope %}{{ | }}{{ a | size }}"],
    ["{% assign tea = 1 %}{{ t¦", "tea", "{% assign tea = 1 %}{{ tea"],
    ["{% for tea in b %}{% if a and ¦", "tea", "{% for tea in b %}{% if a and tea"],
    ["{% for n in (1..¦", "shop", "{% for n in (1..shop"],
    ["{{ shop.¦ }}", "name", "{{ shop.name }}"],
    ["{{ shop['¦", "name", "{{ shop['name"],
    ["{% for line in cart.items %}{{ line.¦", "quantity", "{% for line in cart.items %}{{ line.quantity"],
    ["{% for a in b %}{{ forloop.¦", "rindex", "{% for a in b %}{{ forloop.rindex"],
    ["{{ a.¦ }}{{ a.leaf }}", "leaf", "{{ a.leaf }}{{ a.leaf }}"],
    ["{% render '¦", "card", "{% render 'card"],
    ['{% render "c¦x", a: 1 %}', "card", '{% render "card", a: 1 %}'],
    ["{% render 'card', ¦", "title", "{% render 'card', title"],
    ["{% section '¦' %}", "hero", "{% section 'hero' %}"],
    ["{{ '¦' | asset_url }}", "base.css", "{{ 'base.css' | asset_url }}"],
    ["{{ 'cart.¦' | t }}", "cart.title", "{{ 'cart.title' | t }}"],
    ["{{ 'ca¦", "cart.items", "{{ 'cart.items"],
    ["{{ a | default: 1, ¦ }}", "allow_false", "{{ a | default: 1, allow_false }}"],
    ["é\r\n😀 {{ '😀' | up¦ }}", "upcase", "é\r\n😀 {{ '😀' | upcase }}"],
  ])("%j takes %s", async (marked, label, result) => {
    expect(await (await theme()).accept(PAGE, marked, label)).toBe(result);
  });

  test.each([
    ["text ¦", "shop"],
    ["{{ a }} ¦", "shop"],
    ["{% comment %}{{ ¦ }}{% endcomment %}", "shop"],
    ["{% # ¦ %}", "shop"],
    ["{% assign ¦ = 1 %}", "shop"],
    ["{% for tea in b %}{% endfor %}{{ ¦ }}", "tea"],
    ["{{ ¦ }}{% assign tea = 1 %}", "tea"],
    ["{% render '¦' %}", "hero"],
    ["{{ '¦' | upcase }}", "cart.title"],
    ["{{ '¦' | t }}", "cart.items.one"],
    ["{% if a %}{% endif %}{% ¦ %}", "endif"],
  ])("%j does not take %s", async (marked, label) => {
    expect(await (await theme()).accept(PAGE, marked, label)).toBeUndefined();
  });

  test("a space opens the list only for a tag or a filter", async () => {
    const editor = await theme();
    expect(await editor.complete(PAGE, "{% if ¦", " ")).toEqual([]);
    expect(await editor.complete(PAGE, "{{ a | ¦", " ")).not.toEqual([]);
  });

  test("follows the conventions of Jekyll", async () => {
    const files = { "_config.yml": "", "_includes/parts/nav.html": "", "_layouts/post.html": "" };
    const editor = await editorOn({ flavor: "jekyll", files });
    const page = "---\n---\n{% include ";
    expect(await editor.accept("a.html", `${page}parts/¦`, "parts/nav.html")).toBe(`${page}parts/nav.html`);
    expect(await editor.definition("a.html", `${page}par¦ts/nav.html a=1 %}`)).toBe("_includes/parts/nav.html:0:0");
    expect(await editor.accept("a.html", "---\nlayout: p¦\n---\n", "post")).toBe("---\nlayout: post\n---\n");
    expect(await editor.definition("a.html", "---\nlayout: p¦ost\n---\n")).toBe("_layouts/post.html:0:0");
  });

  test("follows the conventions of platformOS", async () => {
    const files = {
      "modules/tea/public/lib/brew.liquid": "",
      "app/graphql/teas/all.graphql": "query { records(per_page: 1) { total_entries } }",
      "app/translations/en.yml": "en:\n  tea:\n    name: Tea",
    };
    const editor = await editorOn({ flavor: "platformos", files });
    const page = "app/views/pages/a.liquid";
    const call = "{% liquid\n  function a = '";
    expect(await editor.accept(page, `${call}¦`, "modules/tea/brew")).toBe(`${call}modules/tea/brew`);
    expect(await editor.accept(page, "{% graphql a = '¦", "teas/all")).toBe("{% graphql a = 'teas/all");
    expect(await editor.definition(page, "{% graphql a = 'teas/¦all' %}")).toBe("app/graphql/teas/all.graphql:0:0");
    expect(await editor.definition(page, "{{ 'tea.¦name' | t }}")).toBe("app/translations/en.yml:2:4");
  });
});

describe("hover", () => {
  test.each([
    ["{{ a | trun¦cate: 5 }}", "string | truncate: [length], [ellipsis] → string"],
    ["{% if %}{{ a | ¦upcase", "string | upcase → string"],
    ["{% f¦or a in %}", "{% for item in collection"],
    ["{% for a in b %}{% end¦for %}", "{% for item in collection"],
    ["{% render ¦'card' %}", "`title` (string, required): The heading"],
    ["{% render 'ca¦rd' %}", String.raw`Shows \!\[one\](x) tea.`],
    ["{% render 'card', ti¦tle: 1 %}", "The heading"],
    ["{{ 'cart.ti¦tle' | t }}", "Your cart"],
    ["{% assign tea = 'green' %}\n{{ te¦a }}", "{% assign tea = 'green' %}"],
  ])("%j shows %j", async (marked, text) => expect(await (await theme()).hover(PAGE, marked)).toContain(text));

  test("shows nothing for text or an unknown name", async () => {
    const editor = await theme();
    expect([await editor.hover(PAGE, "up¦case"), await editor.hover(PAGE, "{{ a | no¦pe }}")]).toEqual([
      undefined,
      undefined,
    ]);
  });
});

test.each([
  ["{% if %}{% render 'ca¦rd' %}", "snippets/card.liquid:0:0"],
  ["{% render 'card', ti¦tle: 1 %}", "snippets/card.liquid:2:16"],
  ["{{ 'base.c¦ss' | asset_url }}", "assets/base.css:0:0"],
  ["{{ 'cart.ti¦tle' | t }}", "locales/en.default.json:1:12"],
  ["😀{% assign tea = 1 %}{{ te¦a }}", `${PAGE}:0:12`],
  ["{% for tea in b %}{{ te¦a.name }}", `${PAGE}:0:7`],
  ["{% section 'he¦ro' %}", "sections/hero.liquid:0:0"],
  ["{% render 'no¦ne' %}", null],
])("the definition in %j is at %s", async (marked, place) => {
  expect(await (await theme()).definition(PAGE, marked)).toBe(place);
});

test("goes from a JSON template to its section", async () => {
  const template = '{ "sections": { "a": { "type": "he¦ro" } }, "order": ["a"] }';
  expect(await (await theme()).definition("templates/index.json", template)).toBe("sections/hero.liquid:0:0");
});

test("signature help marks the parameter at the cursor", async () => {
  const help = await (await theme()).signature(PAGE, "{{ a | truncate: 5, ¦");
  const [signature] = help?.signatures ?? [];
  const [start, end] = (signature?.parameters?.[help?.activeParameter ?? 0]?.label ?? []) as number[];
  expect(signature?.label.slice(start, end)).toBe("[ellipsis]");
});

describe("code actions", () => {
  test("offer a suggestion and a comment, in a file that does not parse only the suggestion", async () => {
    const editor = await theme();
    expect(await editor.actions(PAGE, "é {{- 1 | upc¦se }}")).toEqual({
      "Change to 'upcase'": "é {{- 1 | upcase }}",
      "Turn UnknownFilter off for this line": "é {%- # decant-check-disable-next-line UnknownFilter %}{{- 1 | upcse }}",
    });
    expect(await editor.actions(PAGE, "{{ 1 | upc¦se }}{% if")).toEqual({
      "Change to 'upcase'": "{{ 1 | upcase }}{% if",
    });
  });

  test.each(["{% liquid\r\n  if true\r\n    echo 1 | no¦pe\r\n  endif\r\n%}", "{{ 1\n | no¦pe }}", "a\n  <img ¦src>"])(
    "the comment silences the offense in %j",
    async (marked) => {
      const editor = await theme();
      const [, silenced] =
        Object.entries(await editor.actions(PAGE, marked)).find(([title]) => /^Turn/.test(title)) ?? [];
      expect(await editor.check(PAGE, silenced as string)).toEqual([]);
    },
  );

  test("fix all that is safe at once", async () => {
    const twice = "{% render 'card', title: 'a', title: 'a' %}";
    expect(await (await theme()).actions(PAGE, `¦${twice}${twice}`, ["source.fixAll"])).toEqual({
      "Fix all that is safe to fix": "{% render 'card', title: 'a' %}".repeat(2),
    });
  });
});

describe("diagnostics", () => {
  test("follow edits, and end when the document is closed", async () => {
    const editor = await theme();
    expect(await editor.check(PAGE, "😀 {{ 1 | upcas }}\n{% if true %}")).toEqual([
      "0:10 UnknownFilter",
      "1:0 LiquidHTMLSyntaxError",
    ]);
    expect(await editor.type(PAGE, 0, 15, "e")).toEqual(["1:0 LiquidHTMLSyntaxError"]);
    expect(await editor.close(PAGE)).toEqual([]);
  });

  test("follow what is typed in other documents, until those are closed unsaved", async () => {
    const editor = await theme();
    expect(await editor.check(PAGE, "{% render 'new' %}")).toEqual(["0:10 MissingPartial"]);
    await editor.check("snippets/new.liquid", "");
    expect(await editor.diagnostics(PAGE)).toEqual([]);
    await editor.close("snippets/new.liquid");
    expect(await editor.diagnostics(PAGE)).toEqual(["0:10 MissingPartial"]);
  });

  test("leave ignored files and those of no project alone", async () => {
    const editor = await editorOn({ files: {}, config: { ignore: ["old/**"], Nonesuch: {} } });
    expect(await editor.check("old/a.liquid", "{% if")).toEqual([]);
    expect(await editor.check("notes.txt", "{% if")).toEqual([]);
    expect(editor.messages).toEqual([expect.stringContaining("no check 'Nonesuch'")]);
  });
});

test("every request is answered wherever the cursor is in whatever text", async () => {
  const editor = await theme();
  const pieces = "{{ }} {% %} - ' \" | : , . [ ] ( a shop if for in render liquid endif t \n 😀".split(" ");
  const text = fc
    .array(fc.constantFrom(...pieces, " ", "{% ", "{{ "), { maxLength: 12 })
    .map((parts) => parts.join(""));
  const property = fc.asyncProperty(text, text, async (before, after) => {
    const marked = `${before}¦${after}`;
    const { position } = editor.show(PAGE, marked);
    const range = (
      (await editor.complete(PAGE, marked))[0]?.textEdit as { range: { start: typeof position; end: typeof position } }
    )?.range;
    if (range) {
      expect([range.start.line, range.end.line]).toEqual([position.line, position.line]);
      expect(range.start.character <= position.character && position.character <= range.end.character).toBe(true);
    }
    await Promise.all([editor.hover(PAGE, marked), editor.signature(PAGE, marked), editor.actions(PAGE, marked)]);
  });
  await fc.assert(property, { seed: 1, numRuns: 200 });
});
