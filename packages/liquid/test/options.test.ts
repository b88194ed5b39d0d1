import { SafeString } from "@decant/liquid";
import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { BACKENDS, errorOf } from "./support.js";

describe.each(BACKENDS)("on the %s", (_name, build) => {
  test.each([
    [{ autoEscape: true }, "A render cannot change the option 'autoEscape'"],
    [{ limits: { templateSize: 10 } }, "A render cannot change the templateSize limit"],
    [{ limit: {} }, "Unknown option 'limit'. Did you mean 'limits'?"],
    [{ onWarning: true }, "'onWarning' must be of type function"],
    [null, "must be an object"],
  ])("a render refuses the options %j", (options, message) => {
    expect(errorOf(() => build().renderSync("", {}, options))).toMatchObject({
      code: "configuration",
      message: expect.stringContaining(message),
    });
  });

  test("changing the case of a safe string does not escape it again", () => {
    const source = "{% capture c %}<B>{{ text }}{% endcapture %}{{ c | downcase }}{{ text | upcase }}";
    expect(build({ autoEscape: true }).renderSync(source, { text: "a&b" })).toBe("<b>a&amp;bA&amp;B");
  });

  test("a very long name gets no suggestion", () => {
    const data = { hash: { ["a".repeat(100_000)]: 1 } };
    const error = errorOf(() => build({ strictVariables: true }).renderSync(`{{ hash.${"b".repeat(100_000)} }}`, data));
    expect(error.code).toBe("undefined-variable");
  });

  describe("strict variables", () => {
    const env = build({ strictVariables: true }, { p: "{{ absent }}" });
    const data = { user: { name: "Ada", pets: ["cat"], spouse: null } };

    test.each([
      ["{{ usr.name }}", "Undefined variable 'usr.name'. There is no 'usr'."],
      [
        "{{ user.nmae.size }}",
        "Undefined variable 'user.nmae.size'. 'user' has no property 'nmae'. Did you mean 'name'?",
      ],
      [
        "{{ user.pets[3].name }}",
        "Undefined variable 'user.pets[3].name'. Index 3 is out of range: 'user.pets' has a length of 1.",
      ],
      ["{% if user.spouse.name %}{% endif %}", "'user.spouse' is nil."],
      ["{% render 'p' %}", "p:1:4: Undefined variable 'absent'"],
    ])("%s", (source, message) => {
      expect(errorOf(() => env.renderSync(source, data))).toMatchObject({
        code: "undefined-variable",
        message: expect.stringContaining(message),
      });
    });

    test("nil is defined", () => {
      expect(
        env.renderSync(
          "{% assign a = nil %}{{ a }}{{ user.spouse }}{{ user.pets.size }}{% for p in user.pets %}{{ forloop.parentloop }}{% endfor %}",
          data,
        ),
      ).toBe("1");
    });
  });

  test("strict filters suggest a name", () => {
    expect(errorOf(() => build({ strictFilters: true }).renderSync("{{ 1 | upcse }}")).message).toContain(
      "1:8: Undefined filter 'upcse'. Did you mean 'upcase'?",
    );
  });

  describe("auto-escaping", () => {
    const env = build({ autoEscape: true, renderErrors: "inline" }, { p: "<i>{{ x }}</i>" });
    const data = { x: "<&>", html: new SafeString("<b>"), list: ["<", new SafeString("<")], lines: "<\n>" };

    test.each([
      ["{{ x }} {% echo x %} {% cycle x %} {{ '<' }}", "&lt;&amp;&gt; &lt;&amp;&gt; &lt;&amp;&gt; &lt;"],
      ["{{ html }} {{ x | safe }} {{ list }}", "<b> <&> &lt;<"],
      ["{{ x | escape }} {{ x | escape_once }}", "&lt;&amp;&gt; &lt;&amp;&gt;"],
      [
        "{{ html | append: x }} {{ x | prepend: html | strip }} {{ x | append: x }}",
        "<b>&lt;&amp;&gt; <b>&lt;&amp;&gt; &lt;&amp;&gt;&lt;&amp;&gt;",
      ],
      ["{{ html | replace: 'b', 'script' }}", "&lt;script&gt;"],
      ["{{ lines | newline_to_br }}", "&lt;<br />\n&gt;"],
      [
        "{% capture c %}<p>{{ x }}{% endcapture %}{{ c }} {{ c.size }} {% if c contains 'p' %}y{% endif %}",
        "<p>&lt;&amp;&gt; 16 y",
      ],
      [
        "{% render 'p', x: x %}{% ifchanged %}<u>{% endifchanged %}{% raw %}<s>{% endraw %}",
        "<i>&lt;&amp;&gt;</i><u><s>",
      ],
      [
        "{% tablerow i in (1..1) %}{{ x }}{% endtablerow %}",
        '<tr class="row1">\n<td class="col1">&lt;&amp;&gt;</td></tr>\n',
      ],
      ["{{ 1 | map: x }}", "Liquid error (line 1): cannot select the property &#39;&lt;&amp;&gt;&#39;"],
    ])("%s", (source, output) => {
      expect(env.renderSync(source, data)).toBe(output);
    });

    test("another escaper does not trust what is safe only in HTML", () => {
      const tex = build({ autoEscape: (text) => text.replace(/[%&]/g, "\\$&") });
      expect(tex.renderSync("{{ x }} {{ x | escape }} {{ x | safe }}", { x: "5%<" })).toBe("5\\%< 5\\%\\&lt; 5%<");
    });
  });

  test("an output filter sees every output, before escaping, also in partials", () => {
    expect(
      build({ outputFilter: "upcase" }, { p: "{{ 'b' }}" }).renderSync(
        "x{{ 'a' }}{% render 'p' %}{% assign c = 'c' %}{% echo c %}",
      ),
    ).toBe("xABC");
    expect(build({ outputFilter: (value) => `<${value}>`, autoEscape: true }).renderSync("{{ 1 }}")).toBe("&lt;1&gt;");
  });

  test.each([
    ["none", "<ul>\n  \n  <li> 1 </li>\n  \n</ul>  x "],
    ["lines", "<ul>\n  <li> 1 </li>\n</ul>  x "],
    ["tags", "<ul><li> 1 </li></ul>x"],
    ["all", "<ul><li>1</li></ul>x"],
  ])("trim: %s", (trim, output) => {
    expect(
      build({ trim }).renderSync(
        "<ul>\n  {% for i in (1..1) %}\n  <li> {{ i }} </li>\n  {% endfor %}\n</ul> {% if true %} x {% endif %}",
      ),
    ).toBe(output);
  });

  test("custom delimiters, also in partials and raw bodies", () => {
    const env = build({ delimiters: { tag: ["<%", "%>"], output: ["<%=", "%>"] } }, { p: "<%= a[0] -%> !" });
    expect(env.renderSync("{{ a }} <%- render 'p' %><% raw %><%= a %><% endraw %><%= '}' %>", { a: [1] })).toBe(
      "{{ a }}1!<%= a %>}",
    );
    expect(errorOf(() => env.parse("<%= a")).message).toContain("'<%=' was never closed");
  });

  test("the clock and the zone can be set for an environment and for a render", () => {
    const env = build({ now: () => new Date("2026-03-29T00:30:00Z"), timeZone: "Europe/Berlin" });
    const template = env.parse("{{ 'now' | date: '%F %R %z' }}|{{ '15:00' | date: '%F %R %Z' }}");
    expect(template.renderSync()).toBe("2026-03-29 01:30 +0100|2026-03-29 15:00 CEST");
    expect(template.renderSync({}, { timeZone: "America/New_York" })).toBe(
      "2026-03-28 20:30 -0400|2026-03-28 15:00 EDT",
    );
    expect(template.renderSync({}, { now: () => new Date(0) })).toContain("1970-01-01 01:00");
  });

  test.each([
    ["Asia/Kathmandu", 0, "+05:30:00 +0530"],
    ["America/Sao_Paulo", 0, "-03:00:00 -03"],
    ["Europe/Paris", -3_000_000_000, "+00:09:21 +0009"],
  ])("%s, which has no abbreviation, is named by its offset", (timeZone, time, expected) => {
    expect(build({ timeZone }).renderSync("{{ time | date: '%::z %Z' }}", { time })).toBe(expected);
  });

  test("the calendar agrees with JavaScript's over half a million years", () => {
    const template = build({ timeZone: "UTC" }).parse("{{ time | date: '%-Y %-m %-d' }}");
    const days = fc.oneof(fc.integer({ min: -9e7, max: 9e7 }), fc.integer({ min: -50_000, max: 50_000 }));
    fc.assert(
      fc.property(days, (day) => {
        const time = new Date(day * 86_400_000);
        const expected = `${time.getUTCFullYear()} ${time.getUTCMonth() + 1} ${time.getUTCDate()}`;
        expect(template.renderSync({ time })).toBe(expected);
      }),
      { seed: 1, numRuns: 3000, examples: [[11_016], [11_017], [-25_509], [-25_508], [-719_468], [-719_469]] },
    );
  });

  test("a skipped local time moves on, and a repeated one is the earlier", () => {
    const source =
      "{{ '2026-03-29 02:30' | date: '%R %z' }}|{{ '2026-10-25 02:30' | date: '%R %z' }}|{{ '2026-01-01 12:00 CET' | date: '%s' }}";
    expect(build({ timeZone: "Europe/Berlin" }).renderSync(source)).toBe("03:30 +0200|02:30 +0200|1767265200");
  });
});
