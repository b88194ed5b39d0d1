import { createLinter } from "@decant/check";
import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { lint, offensesOf } from "./lint.js";

const inPage = (check: string) => async (source: string) =>
  (await lint(check, { "a.liquid": source })).map((line) => line.slice("a.liquid:".length));

describe("UnclosedHTMLElement", () => {
  const unclosed = inPage("UnclosedHTMLElement");
  const onSomePath = " on some path through the template";

  test.each([
    ["<div><span></div>", "1:6 <span> is not closed"],
    ["é😀 <section>", "1:5 <section> is not closed"],
    ["<b></b></i>", "1:8 </i> has no <i> to close"],
    ["<li><a></li>", "1:5 <a> is not closed"],
    ["{% if a %}<div>{% endif %}", `1:11 <div> is not closed${onSomePath}`],
    ["{% if a %}<div>{% endif %}</div>", `1:27 </div> has no <div> to close${onSomePath}`],
    ["<div>{% if a %}</div>{% endif %}", `1:1 <div> is not closed${onSomePath}`],
    ["{% for n in list %}<div>{% endfor %}</div>", `1:20 <div> is not closed${onSomePath}`],
    ["{% if a %}<a>{% else %}<b>{% endif %}{% if a %}</a>{% endif %}", `1:24 <b> is not closed${onSomePath}`],
    ["{% capture a %}<ul><b></b>{% endcapture %}", "1:16 <ul> is not closed"],
    ["{% if a %}<b>{% for n in l %}{% break %}{% endfor %}{% endif %}", `1:11 <b> is not closed${onSomePath}`],
    ["<div{{ more }}>", "1:1 <div> is not closed"],
    ["<div>\n  <div>\n    <div>\n    </div>\n</div>", "2:3 <div> is not closed"],
    ["<div>\n  </div>\n</div>", "2:3 </div> has no <div> to close"],
  ])("reports %j", async (source, offense) => expect(await unclosed(source)).toEqual([offense]));

  test.each([
    "{% if a %}<i>{% endif %}{% unless a %}</i>{% endunless %}",
    `{% if a == 'x' %}<i>{% endif %}{% if a!="x" %}</i>{% endif %}`,
  ])("knows that the conditions of %j exclude each other", async (source) => {
    expect(await unclosed(source)).toHaveLength(2);
  });

  test.each([
    "{% if a %}<a href='/'>{% endif %}x{% if a %}</a>{% endif %}",
    "{% if a %}<a>{% endif %}{% if b %}</a>{% endif %}",
    "{% if a %}<a>{% else %}<span>{% endif %}{% unless a %}</span>{% else %}</a>{% endunless %}",
    "{% if a %}<div class='a'>{% elsif b %}<div class='b'>{% endif %}</div>",
    "{% case n %}{% when 1 %}<ol>{% else %}<ul>{% endcase %}{% case n %}{% when 1 %}</ol>{% else %}</ul>{% endcase %}",
    "{% if a %}<i>{% endif %}{% assign a = b %}{% unless a %}</i>{% endunless %}",
    "{% for n in l %}{% if forloop.first %}<ul>{% endif %}<li>{% if forloop.last %}</ul>{% endif %}{% endfor %}",
    "{% for n in l %}{% if n.new %}{% unless forloop.first %}</ul>{% endunless %}<ul>{% endif %}{% endfor %}</ul>",
    "<div>{% for n in l %}{% if n %}</div><div>{% endif %}{% endfor %}</div>",
    "{% for n in l %}<b>{% if n %}</b>{% continue %}{% endif %}</b>{% endfor %}",
    "{% for n in (1..depth) %}<div>{% endfor %}{% for n in (1..depth) %}</div>{% endfor %}",
    '{% if a %}<a href="/"{% else %}<span{% endif %} class="x">{% if a %}</a>{% else %}</span>{% endif %}',
    '{% if a %}<div class="a{% else %}<div class="b{% endif %}"></div>',
    "<div {% if a %}hidden>{% else %}open>{% endif %}</div>",
    "<{% if a %}a{% else %}b{% endif %}>{% if a %}</a>{% else %}</b>{% endif %}",
    "{% if a %}<script src='a'>{% else %}<script>{% endif %}a<b</script>",
    "<h{{ n }}></h{{n}}><{{ tag }} id='a'></{{ tag }}> 1 <{{ n }} apples",
    "<ul><li>a<li>b</ul><p>a<p>b<table><tr><td>a</table><br><img src=a/><svg><path d='' /></svg><DIV></div>",
    "<script>if (a<b) x = '<div>'</script><style>a>b{}</style><textarea><b></textarea><!-- <div> -->",
    `<a title="a > <b>" {% if a > 1 %}x{% endif %} href="{{ "<i>" }}"></a>`,
    "{% comment %}<div>{% endcomment %}{% capture open %}<div>{% endcapture %}<b>{% raw %}</b>{% endraw %}",
    "<div>{% if %}",
    "</body></html>",
    "{% capture top %}<div><b></b>{% endcapture %}{{ top }}</div>",
  ])("accepts %j", async (source) => expect(await unclosed(source)).toEqual([]));

  test("leaves templates of other formats alone", async () => {
    expect(await lint("UnclosedHTMLElement", { "a.js.liquid": "a <b> c", "a.md.liquid": "`<div>`" })).toEqual([]);
  });

  test("leaves platformOS's JSON, Markdown and text messages alone", async () => {
    const files = {
      "app/views/pages/a.liquid": "---\nformat: json\n---\n<b>",
      "app/views/pages/b.liquid": "---\nconverter: markdown\n---\n`<b>`",
      "app/views/pages/c.liquid": "---\nformat: html\n---\n<b>",
      "app/smses/d.liquid": "Reply <name>",
    };
    expect(await lint("UnclosedHTMLElement", files, { flavor: "platformos" })).toEqual([
      "app/views/pages/c.liquid:4:1 <b> is not closed",
    ]);
  });

  test("accepts any nesting of conditional wrappers, and notices a missing end tag", async () => {
    const { page } = fc.letrec<{ page: string }>((tie) => ({
      page: fc.oneof(
        { maxDepth: 4 },
        fc.constantFrom("text", "{{ a }}", "<br>"),
        fc
          .tuple(fc.constantFrom("div", "a", "b"), fc.constantFrom("x", "y", "z"), tie("page"), tie("page"), fc.nat(3))
          .map(([name, test, first, second, form]) =>
            [
              `<${name}>${first}</${name}>${second}`,
              `{% if ${test} %}<${name}>{% endif %}${first}{% if ${test} %}</${name}>{% endif %}${second}`,
              `{% if ${test} %}${first}{% else %}${second}{% endif %}`,
              `{% for n in ${test} %}${first}{% endfor %}${second}`,
            ].at(form),
          ) as fc.Arbitrary<string>,
      ),
    }));
    const property = fc.asyncProperty(page, page, async (before, after) => {
      expect(await unclosed(before + after)).toEqual([]);
      expect(await unclosed(`<main>${before}\n<nav>${after}</main>`)).toEqual([expect.stringMatching(/^2:1 <nav>/)]);
    });
    await fc.assert(property, { seed: 1, numRuns: 150 });
  });

  test("gives up quietly where there are too many paths", async () => {
    const names = Array.from({ length: 40 }, (_, index) => `x-${index}`);
    const opens = names.map((name) => `{% if ${name} %}<${name}>{% endif %}`);
    const closes = names.map((name) => `{% if ${name} %}</${name}>{% endif %}`).reverse();
    expect(await unclosed([...opens, ...closes].join(""))).toEqual([]);
  });
});

describe("ImgWidthAndHeight", () => {
  const images = inPage("ImgWidthAndHeight");

  test("names what is missing", async () => {
    expect(await images(`<IMG src="{{ a }}">\n{% capture b %}<img width=1 alt="height=2">{% endcapture %}`)).toEqual([
      "1:1 This <img> has no width and no height, so the page shifts when it loads",
      "2:16 This <img> has no height, so the page shifts when it loads",
    ]);
  });

  test.each([
    `<img alt="{{ a | append: '>' }}" width="{{ w }}" HEIGHT=2>`,
    "<img {% if a %}width='1' height='2'{% endif %}>",
    "<img {{ attributes }}><img{{ attributes }}><img {% render 'size' %}>",
    "<!-- <img> --><script>'<img>'</script>{% comment %}<img>{% endcomment %}",
  ])("accepts %j", async (source) => expect(await images(source)).toEqual([]));
});

describe("ParserBlockingScript", () => {
  test("suggests defer and async, and fixes nothing", async () => {
    const files = { "a.liquid": `<script type="text/javascript" src="{{ a }}"></script>` };
    const [offense, ...others] = await offensesOf("ParserBlockingScript", files);
    expect([offense?.column, offense?.fix, others]).toEqual([1, undefined, []]);
    expect(offense?.suggestions?.map(({ edits }) => edits)).toEqual([
      [{ start: 7, end: 7, text: " defer" }],
      [{ start: 7, end: 7, text: " async" }],
    ]);
  });

  test.each(["", "src=a defer", "async='async' src=a", "src=a type='module'", "src=a {% if a %}defer{% endif %}"])(
    "accepts <script %s>",
    async (attributes) => expect(await inPage("ParserBlockingScript")(`<script ${attributes}></script>`)).toEqual([]),
  );
});

test("any jumble of HTML and Liquid is checked without a crash", async () => {
  const pieces = `< </ > /> <a <img <script </script> <!-- --> <! <? " ' = b {{x}} {%if(a)%} {%if\ta%} {%else%} {%endif%} \n`;
  const property = fc.asyncProperty(
    fc.array(fc.constantFrom(...pieces.split(" "), " "), { size: "medium" }),
    async (parts) => {
      const offenses = await (await createLinter({ files: { "a.liquid": parts.join("") } })).check();
      expect(offenses.filter(({ check }) => check === "CheckCrashed")).toEqual([]);
    },
  );
  await fc.assert(property, { seed: 1, numRuns: 300 });
});

describe("ValidHTMLTranslation", () => {
  test("reports HTML that is not well-formed", async () => {
    const files = { "app/translations/en.yml": `en:\n  a: <b>Tea\n  b: '<a href="x>Tea</a>'` };
    expect(await lint("ValidHTMLTranslation", files, { flavor: "platformos" })).toEqual([
      "app/translations/en.yml:2:6 In the HTML of 'a': <b> is not closed",
      "app/translations/en.yml:3:6 In the HTML of 'b': The value of this attribute has no closing quote",
    ]);
  });

  test("accepts placeholders, prose, and text that is escaped", async () => {
    const texts = { a_html: '<a href="{{ url }}">Tea</a><br>', b_html: "<5 left", c: "Type <name>" };
    const files = { "locales/en.default.json": JSON.stringify(texts) };
    expect(await lint("ValidHTMLTranslation", files, { flavor: "shopify" })).toEqual([]);
  });
});

describe("LiquidHTMLSyntaxError", () => {
  const errors = inPage("LiquidHTMLSyntaxError");

  test.each([
    ["<p>\n<a href", "2:1 The tag <a has no closing '>'"],
    ['<a href="{{ a }}>b</a>', "1:4 The value of this attribute has no closing quote"],
    ["a <!-- b", "1:3 This HTML comment has no closing '-->'"],
    ["<script>a", "1:1 <script> has no </script>, so it swallows the rest of the page"],
  ])("reports HTML that is cut off in %j", async (source, offense) => expect(await errors(source)).toEqual([offense]));

  test.each(["a < b", "a <{{ b }}", "a <", "<div>"])("accepts %j", async (source) =>
    expect(await errors(source)).toEqual([]),
  );
});
