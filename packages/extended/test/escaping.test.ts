import { hostFunction } from "@decant/extra-syntax";
import { Catalog } from "@decant/translate";
import { describe, expect, test } from "vitest";
import { BACKENDS } from "./support.js";

const data = { v: "<i>", same: hostFunction((value) => value), locale: "de" };
const partials = { base: "<p>{% block a %}<b>{{ v }}{% endblock %}{% block %}{% endblock %}{{ given }}" };
const messages = { hello: "<b>%(who)s</b>", icu: "<b>{who}</b>", cup: ["<b>eine</b>", "<b>%(count)s</b>"] };
const extras = { translate: { catalogs: [new Catalog("de", messages)] } };
const V = "&lt;i&gt;";

const CASES = [
  ["{{ v if true }}{{ 1 if false else v }}", V + V],
  ["{{ [v, [v,]] }}{{ [v, v] | join: v }}", V.repeat(5)],
  ["{% assign h = { k: v } %}{{ h.k }}", V],
  ["{% capture c %}<b>{{ v }}{% endcapture %}{% assign h = { k: [c, v] } %}{{ h.k }}", `<b>${V}${V}`],
  ["{{ (1..2) | map: n => v }}", V + V],
  ["{{ same(v) }}{{ v | range: 0 }}", V + V],
  ["{% with w: v %}{{ w }}{% endwith %}", V],
  [
    "{% macro m a, b: v %}<b>{{ a }}{{ b }}{{ args }}{{ kwargs.k }}{% endmacro %}{% call m v, v, v, k: v %}",
    `<b>${V.repeat(4)}`,
  ],
  ["{% layout 'base', given: v %}{% block a %}{{ block.super }}{% endblock %}<u>{{ v }}", `<p><b>${V}<u>${V}${V}`],
  ["{% layout 'base' %}{% block a %}{{ block.super | append: v }}{% endblock %}", `<p><b>${V}${V}`],
  ["{% for n in (1..2) %}{% cache 'k' %}<b>{{ v }}{% endcache %}{% endfor %}", `<b>${V}<b>${V}`],
  ["{{ v | json }}", '"\\u003ci\\u003e"'],
  ["{{ v | script_tag }}", `<script src="${V}" type="text/javascript"></script>`],
  ["{{ v | stylesheet_tag }}", `<link href="${V}" rel="stylesheet" type="text/css" media="all" />`],
  ["{{ 1 | decimal: format: '<i>0' }}{{ 1 | money: format: '<i>0' }}", `${V}1${V}1,00`],
  ["{{ 1 | unit: 'meter', format: '<i>0' }}{{ 0 | datetime: '<>' }}", `${V}1 Meter&lt;&gt;`],
  ["{{ 'hello' | t: who: v }}{{ 'icu' | t: who: v }}", `<b>${V}</b><b>${V}</b>`],
  ["{{ 'cup' | ngettext: 'cups', v }}", `<b>${V}</b>`],
  ["{{ v | t }}{{ v | pgettext: v }}{{ 'x' | ngettext: v, 2 }}{{ 'x' | safe | t: plural: v, count: 2 }}", V.repeat(4)],
  ["{{ '<b>%(v)s' | t }}", `&lt;b&gt;${V}`],
  ["{{ '<b>%(v)s' | safe | t }}", `<b>${V}`],
  ["{% translate w: v %}<b>{{ w }}{{ v }}{% endtranslate %}", `<b>${V}${V}`],
];

describe.each(BACKENDS)("auto-escaping on the %s", (_name, build) => {
  test.each(CASES)("holds in %s", (source, output) => {
    expect(build({ autoEscape: true }, partials, extras).renderSync(source, data)).toBe(output);
  });

  test("lets JSON be escaped for an attribute in double quotes", () => {
    expect(build({ autoEscape: true }).renderSync("{{ 'a' | json | escape }}")).toBe("&quot;a&quot;");
  });

  test("is not bypassed by a fragment that was cached without it", () => {
    const plain = build();
    const source = "{% cache 'k' %}{{ v }}{% endcache %}";
    expect(plain.renderSync(source, data)).toBe("<i>");
    expect(plain.extend().options({ autoEscape: true }).build().renderSync(source, data)).toBe(V);
  });
});
