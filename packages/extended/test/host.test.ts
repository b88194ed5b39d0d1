import { negativeSlice } from "@decant/extra-filters";
import { hostFunction, looseComparison } from "@decant/extra-syntax";
import { analyzeSync, Drop } from "@decant/liquid";
import { describe, expect, test } from "vitest";
import { BACKENDS } from "./support.js";

const later = (value) => () => Promise.resolve(value);

describe.each(BACKENDS)("on the %s", (_name, build) => {
  test.each([
    ["{{ [a, { k: a }] | json }}", '[2,{"k":2}]'],
    ["{{ items | json }}", '[{"n":3},{"n":1},{"n":2}]'],
    ["{{ a if not (a == 1) else 0 }} {{ a eq '2' }}", "2 true"],
    ["{{ items | where: i => i.n >= a | sort: i => i.n | map: i => i.n }}", "23"],
    [
      "{{ items | sum: i => i.n }} {{ items | find_index: i => i.n == a }} {{ items | uniq: i => i.n > 1 | size }}",
      "6 2 2",
    ],
    ["{{ items | sort_numeric: 'n' | map: 'n' }} {{ items | map: 'n' | index: a }}", "123 2"],
    ["{% with b: a %}{{ twice(b) }}{% endwith %}", "4"],
    ["{% macro m x, y: a %}{{ x }}{{ y }}{{ a }}{% endmacro %}{% call m a %}!", "222!"],
    ["{% layout name %}{% block b %}{{ block.super }}{{ a }}{% endblock %}{{ a }}", "[22|2]"],
    ["{% cache a %}{{ a }}{% endcache %}{% cache a %}x{% endcache %}", "22"],
    [
      "{{ 1000 | decimal }} {{ '%(a)s' | t }} {% translate count: a %}x{% plural %}{{ a }}s{% endtranslate %}",
      "1.000 2 2s",
    ],
  ])("promises are awaited in %s", async (source, output) => {
    const data = {
      a: later(2),
      name: later("base"),
      locale: later("de"),
      items: [3, 1, 2].map((n) => ({ n: later(n) })),
      twice: hostFunction(async (n) => n * 2),
    };
    const env = build({}, { base: "[{% block b %}{{ a }}{% endblock %}|{% block %}{% endblock %}]" });
    expect(await env.render(source, data)).toBe(output);
  });

  test("a host function gets plain values, and runs only when it is called", () => {
    const calls = [];
    const globals = { log: hostFunction((...values) => void calls.push(values)), range: hostFunction(() => "mine") };
    expect(build({ globals }).renderSync("{{ log }}{{ log(2.0, missing, ['a', 1]) }}{{ range(1, 2) }}")).toBe("mine");
    expect(calls).toEqual([[2, null, ["a", 1]]]);
  });

  test("json writes only what templates can read", () => {
    class Account {
      own = 1;
      get secret() {
        return "hidden";
      }
    }
    class Price extends Drop {
      toJSON() {
        return { cents: 5 };
      }
    }
    const v = [new Account(), new Price(), new Date(0), new Map([["k", Number.NaN]])];
    const env = build();
    expect(env.renderSync("{{ v | json }}", { v })).toBe(
      '[{"own":1},{"cents":5},"1970-01-01T00:00:00.000Z",{"k":null}]',
    );
    v.push(v);
    expect(() => env.renderSync("{{ v | json }}", { v })).toThrow("contains itself");
  });

  test("formatting settings come from a variable, the render, or the environment", () => {
    const formatting = { currency: "EUR", inputLocale: "de" };
    const template = build({ locale: "en-GB", timeZone: "Asia/Tokyo" }, {}, { formatting }).parse(
      "{{ '1.000,5' | money }} {{ at | datetime: 'MMM d H' }}",
    );
    const at = new Date("2026-03-14T20:00Z");
    const options = { locale: "de", timeZone: "UTC" };
    const variables = { locale: "en_US", timezone: "America/Chicago", currency_code: "GBP", input_locale: "en" };
    expect(template.renderSync({ at })).toBe("€1,000.50 Mar 15 5");
    expect(template.renderSync({ at }, options)).toBe("1.000,50\u00a0€ März 14 20");
    expect(template.renderSync({ at, ...variables }, options)).toBe("£1.00 Mar 14 15");
  });

  test("negativeSlice leaves items off the end", () => {
    const env = build().extend().use(negativeSlice()).build();
    const [source, output] = env.filters.get("slice").example;
    expect(env.renderSync(source)).toBe(output);
    const slices = ["0, -1", "-3, -1", "1, -9", "1, 2", "-1", "-9, 2"].map((range) =>
      env.renderSync(`{{ [1, 2, 3, 4] | slice: ${range} }}`),
    );
    expect(slices).toEqual(["123", "23", "", "23", "4", ""]);
  });

  test("looseComparison compares numeric text as numbers, and nothing else", () => {
    const env = build().extend().use(looseComparison()).build();
    const holds = (condition) => env.renderSync(`{{ ${condition} }}`) === "true";
    const truths = ["'3' == 3", "'3' < '100'", "'98' >= 98.0", "' 1.50 ' == '1.5'", "'b' > 'a'", "'' == empty"];
    expect(truths.filter(holds)).toEqual(truths);
    expect(["'3' != 3", "'3a' == 3", "'' == 0", "nil == 0", "[1, 2] contains '1'"].filter(holds)).toEqual([]);
  });

  test.each([
    ["\n {% call nothing %}", "undefined-macro", 2],
    ["\n\n{{ 1 | plus: nothing(1) }}", "undefined-function", 3],
    ["{% macro m %}\n{{ 1 | unit: 'teacup' }}{% endmacro %}\n{% call m %}", "invalid-argument", 2],
    ["\n{{ (1..2) | map: n =>\n n > 'a' }}", "invalid-argument", 3],
    ["\n{% block a required %}{% endblock %}", "required-block", 2],
    ["{% translate %}\n{{ a.b }}{% endtranslate %}", "syntax", 2],
    ["\n{{ '2026-03-14 15:30' | datetime }}", "invalid-argument", 2],
  ])("the fault in %j has its place", (source, code, line) => {
    const render = () => build().parse(source, "page").renderSync({ input_timezone: "Nowhere" });
    expect(render).toThrow(expect.objectContaining({ code, line, templateName: "page" }));
  });
});

test("analysis knows what the extras bind", () => {
  const [[, build]] = BACKENDS;
  const source = `{% with w: a %}{{ w | map: i => i[b] if not c else [d, { k: e }] }}{% endwith %}
    {% macro m p %}{{ p }}{{ args }}{% endmacro %}{% call m f %}{% translate n: g %}{{ n }}{% endtranslate %}`;
  const names = analyzeSync(build().parse(source)).variables.map(({ name }) => name);
  expect(names.sort()).toEqual([..."abcdefg"]);
});
