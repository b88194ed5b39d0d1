import { extended } from "@decant/extended";
import * as filters from "@decant/extra-filters";
import * as syntax from "@decant/extra-syntax";
import { defineFilter, definePlugin, environment, memoryLoader, standard } from "@decant/liquid";
import { translate } from "@decant/translate";
import fc from "fast-check";
import { expect, test } from "vitest";

/** Each extra, with a template that needs it and standard Liquid alone. */
const EXTRAS = [
  [filters.json, "{{ 'a' | json }}", '"a"'],
  [filters.indexOf, "{{ (4..6) | index: 5 }}", "1"],
  [filters.range, "{{ (1..4) | range: step: 2 }}", "13"],
  [filters.sortNumeric, "{{ 'a10 a9' | split: ' ' | sort_numeric }}", "a9a10"],
  [filters.scriptTag, "{{ 'a' | script_tag | size }}", "48"],
  [filters.stylesheetTag, "{{ 'a' | stylesheet_tag | size }}", "62"],
  [filters.currency, "{{ 1 | money }}", "$1.00"],
  [filters.decimal, "{{ 1000 | decimal }}", "1,000"],
  [filters.unit, "{{ 2 | unit: 'hour' }}", "2 hours"],
  [filters.datetime, "{{ 1000000000 | datetime: 'y' }}", "2001"],
  [filters.negativeSlice, "{{ 'abc' | slice: 0, -1 }}", "ab"],
  [translate, "{% translate a: 1 %}{{ a }}{% endtranslate %}{{ '%(b)s' | t: b: 2 }}", "12"],
  [syntax.notAndParentheses, "{% if not (false or nil) and not(nil) %}y{% endif %}", "y"],
  [syntax.inlineIf, "{{ 'n' if nil else 'y' }}", "y"],
  [syntax.literals, "{{ [1, { a: 2 }] | last | map: 'a' }}", "2"],
  [syntax.lambdas, "{{ (1..3) | where: (n, at) => n > 1 }}", "23"],
  [syntax.outputComparisons, "{{ 2 > 1 }}", "true"],
  [syntax.wordOperators, "{% if 10 lt 9 %}y{% endif %}", "y"],
  [syntax.functions, "{{ range(1, 2) | join }}", "1 2"],
  [syntax.looseComparison, "{% if '3' == 3 %}y{% endif %}", "y"],
  [syntax.withTag, "{% with a: 1 %}{{ a }}{% endwith %}", "1"],
  [syntax.inheritance, "{% layout 'frame' %}x", "[x]"],
  [syntax.macros, "{% macro m a %}{{ a }}{% endmacro %}{% call m 1 %}", "1"],
  [syntax.cache, "{% cache 'k' %}1{% endcache %}{% cache 'k' %}2{% endcache %}", "11"],
];

const PLAIN = "{% for n in (1..3) %}{% if n != 2 and h['k'] %}{{ h.k[0] | plus: n }}{% endif %}{% endfor %}";
const ERROR_MODE = fc.constantFrom("lax", "warn", "strict", "strict2");
const loader = memoryLoader({ frame: "[{% block %}{% endblock %}]" });

test("any subset of the extras composes, in any order, and each still works", () => {
  fc.assert(
    fc.property(fc.shuffledSubarray(EXTRAS), fc.nat(), ERROR_MODE, (chosen, place, errorMode) => {
      const plugins = chosen.map(([plugin]) => plugin()).toSpliced(place % (chosen.length + 1), 0, standard());
      const env = environment()
        .use(...plugins)
        .loader(loader)
        .options({ errorMode, strictFilters: true })
        .build();
      expect(env.renderSync(PLAIN, { h: { k: [1] } })).toBe("24");
      expect(chosen.map(([, source]) => env.renderSync(source))).toEqual(chosen.map(([, , output]) => output));
    }),
    { seed: 1, numRuns: 200 },
  );
});

test("a plugin that takes an extra's name is refused in any order, and the message names both", () => {
  const { filters: named } = environment().use(filters.extraFilters(), translate()).build();
  const owners = new Map(
    EXTRAS.flatMap(([plugin]) => (plugin().filters ?? []).map(({ name }) => [name, plugin().name])),
  );
  const all = fc.shuffledSubarray(EXTRAS, { minLength: EXTRAS.length });
  fc.assert(
    fc.property(all, fc.nat(EXTRAS.length), fc.constantFrom(...named.keys()), (order, place, name) => {
      const filter = defineFilter({ name, description: "", input: "any", returns: "any", apply: (input) => input });
      const rival = definePlugin({ name: "rival", filters: [filter] });
      const builder = environment().use(standard(), ...order.map(([plugin]) => plugin()).toSpliced(place, 0, rival));
      const both = [`'rival' and '${owners.get(name)}'`, `'${owners.get(name)}' and 'rival'`];
      expect(() => builder.build()).toThrow(new RegExp(`(${both.join("|")}) both define the filter '${name}'`));
    }),
    { seed: 1, numRuns: 40 },
  );
});

test("extended() has every extra but the two that change standard output", () => {
  const env = environment().use(extended()).loader(loader).build();
  const missing = EXTRAS.filter(([, source, output]) => env.renderSync(source) !== output);
  expect(missing.map(([plugin]) => plugin)).toEqual([filters.negativeSlice, syntax.looseComparison]);
});
