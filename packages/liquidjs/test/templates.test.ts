import { describe, expect, test } from "vitest";
import { expectSame, outcomes, rendering } from "./engines.js";

const teas = [
  { name: "Sencha", price: 12, tags: ["green", "japan"], origin: { country: "Japan" }, stocked: true },
  { name: "assam", price: 7, tags: ["black"], origin: { country: "India" }, stocked: false },
  { name: "Matcha", price: 30, tags: ["green"], origin: { country: "Japan" }, stocked: true },
];
const data = {
  teas,
  word: "oolong",
  none: null,
  zero: 0,
  year: 2024,
  byYear: { 2024: "new" },
  numbers: [3, 1, 2],
  茶: "cha",
  "2nd": "flush",
  when: new Date("2024-03-01T22:05:09.120Z"),
};
const templates = {
  cup: "[{{ cup }}{{ pot }}{{ word }}{{ forloop.index }}]",
  "set.html": "{% assign made = include.what %}",
  "parts/a": "a{% include './b' %}{% render '../cup' %}",
  "parts/b": "b",
  stop: "{% break %}",
  base: "<{{ title }}|{% block head %}H{% endblock %}|{% block %}D{% endblock %}>",
  middle: "{% layout 'base', title: 'T' %}{% block head %}{{ block.super }}M{% endblock %}{% block %}{% endblock %}",
  card: "{% layout 'base' %}{% block head %}card{% endblock %}",
};

describe("renders as LiquidJS does", () => {
  test.each([
    "{{ word.length }} {{ teas.length }} {{ teas.size }} {{ teas.1.name }} {{ teas[-1].name }} {{ teas.first.tags.last }}",
    "{{ byYear[year] }} {{ byYear.2024 }} {{ teas['size'] }} {{ ['word'] }} {{ 'abc'.size }} {{ word[1] }}",
    "{{ 茶 }} {{ 2nd }} {{ +3 }} {{ -3 }} {{ 1.5 }} {{ true }} {{ nil }}{{ empty }}{{ missing.deeper }}",
    String.raw`{{ "a\nb\t\u00e9\101\"" }} {{ '}}' }} {{ "{%" }} {{ 'it\'s' }}`,
    "{{ word word }} {{ word | }} {{ word | append: '!', }} {{ word | upcase, word }} {{ word | unheard_of: 1 }}",
    "{{ year > 2000 }} {{ none or word }} {{ not word }} {{ word and none or true }} {{ '5' > 3 }} {{ when > 5 }}",
    "{% if not word == 'x' and not none %}a{% endif %}{% if word | size %}b{% endif %}{% if word < 3 %}c{% endif %}",
    "{% if '' == blank %}a{% endif %}{% if numbers != empty %}b{% endif %}{% if none == nil %}c{% elsif 1 %}d{% endif %}",
    "{% if true %} {% assign a = 1 %} {% endif %}|{% for n in numbers %}\n{% endfor %}|",
    "{% unless word %}a{% elsif zero %}b{% else %}c{% endunless %}",
    "{% case word | size %}x{% when 1, 6 %}a{% when 5 or 7 %}b{% else %}c{% endcase %}{% case '' %}{% when empty %}e{% endcase %}",
    "{% for n in (1..9) limit: 3, offset: 2 reversed %}{{ n }}{{ forloop.length }}{% endfor %}",
    "{% for n in numbers limit: 1 %}{{ n }}{% endfor %}{% for n in numbers offset: continue %}{{ n }}{% endfor %}",
    "{% for pair in teas[0].origin %}{{ pair[0] }}={{ pair[1] }}{% endfor %}{% for n in none %}{% else %}-{% endfor %}",
    "{% for n in numbers %}{% for m in (1..n) %}{% if m == 2 %}{% continue %}{% endif %}{{ forloop.parentloop.index }}{% endfor %}{% endfor %}",
    "{% for n in numbers %}{% cycle 'a', 'b' %}{% cycle word: 1, 2 %}{% endfor %}{% increment i %}{% increment i %}{% decrement d %}",
    "{% capture 'a b' %}x{% endcapture %}{% capture c %}{{ ['a b'] }}y{% endcapture %}{{ c }}{% assign big = year > 1 %}{{ big }}",
    "{% liquid\n assign a = 2\n # note\n if a == 2\n  echo a | plus: 1\n endif\n echo\n%}",
    "a {%- raw -%} {{ b }} {% {%- endraw -%} c {% comment %}{% comment %}{% nope %}{% endcomment %}{% endcomment %}{% # x %}",
    "{% include 'cup' with 1, pot: 2 %}{% include 'cup' pot %}{% render 'cup' with word as pot %}{% render 'cup' %}",
    "{% render 'cup' for numbers as cup, pot: 0 %}{% assign name = 'cup' %}{% render name %}{% include \"c{{ 'up' }}\" %}",
    "{% include 'parts/a' %}{% for n in numbers %}{{ n }}{% include 'stop' %}{% endfor %}",
    "{% layout 'base' %}body",
    "x{% layout 'middle' %}{% block head %}{{ block.super }}P{% endblock %}body{% include 'card' %}{% render 'card' %}",
    "{% layout none %}{% block head %}own{% endblock %}",
    "{{ teas | where: 'origin.country', 'Japan' | map: 'name' | join: '+' }} {{ teas | reject: 'stocked' | map: 'origin.country' }}",
    "{{ teas | sort: 'origin.country' | map: 'name' }} {{ teas | sort_natural: 'name' | map: 'tags.size' }} {{ teas | sum: 'tags.length' }}",
    "{{ teas | find: 'tags[0]', 'black' | json }} {{ teas | find_index: 'origin.country', 'India' }} {{ teas | has: 'a.b' }}",
    "{{ teas | where_exp: 't', 't.price > zero and t.stocked' | size }} {{ teas | reject_exp: 't', 't.stocked' | size }}",
    "{{ teas | find_exp: 't', 't.price < 9' | json }} {{ teas | find_index_exp: 't', 't.price > 20' }} {{ teas | has_exp: 't', 't.x' }}",
    "{{ teas | group_by: 'origin.country' | json }} {{ teas | group_by_exp: 't', 't.tags | first' | map: 'name' | join }}",
    "{{ numbers | push: 4 | unshift: numbers | json }} {{ numbers | pop | shift }} {{ none | concat: none | concat: 1 | json }}",
    "{{ teas[0] | json: 2 }} {{ (1..2) | jsonify }} {{ 1.0 | json }} {{ when | json }} {{ missing | json }} {{ teas | inspect }}",
    "{{ '--a-' | strip: '-' }} {{ '--a-' | lstrip: '-' }} {{ '--a-' | rstrip: '-' }} {{ ' a ' | strip }} {{ 7 | divided_by: 2, true }}",
    "{{ 'Thé_Vert & Cø!' | slugify }} {{ 'Thé_Vert & Cøß!' | slugify: 'latin' }} {{ 'A_b c!' | slugify: 'pretty', true }} {{ 'é b' | slugify: 'ascii' }}",
    `{{ "a b&c'(" | cgi_escape }} {{ 'a b[c]é' | uri_escape }} {{ '<"&' | xml_escape }} {{ ' a\n b' | normalize_whitespace }}`,
    "{{ 'a b 绿茶' | number_of_words }} {{ 'a b绿茶' | number_of_words: 'cjk' }} {{ numbers | array_to_sentence_string: 'or' }} {{ '12' | to_integer }}",
    "{{ word | sha256 }} {{ word | hmac_sha256: 'key' }} {{ numbers | sample: 5 | sort }} {{ 'a' | sample }}",
    "{{ when | date }} {{ when | date: '%-d%q %^b %Y %H:%M:%S.%L %z %Z %%q' }} {{ when | date: '%F %T %Z', 'Asia/Kolkata' }} {{ when | date: '%R %:z %Z', 360 }}",
    "{{ '2024-03-01T10:00:00+02:00' | date: '%R' }} {{ 86400 | date: '%F' }} {{ 'soon' | date: '%F' }} {{ none | date: '%F' }} {{ 'March 3, 2020' | date: '%a %x' }}",
    "{{ when | date_to_xmlschema }} {{ when | date_to_rfc822 }} {{ when | date_to_string }} {{ when | date_to_long_string: 'ordinal', 'US' }}",
  ])("%s", (source) => expectSame(rendering(source, data, { templates })));
});

describe("follows the option", () => {
  const spaced = "a \n {% if true %} \n b \n {{ word }} \n c \n {%- endif -%} \n\n d";
  test.each([
    [
      { jsTruthy: true },
      "{% if zero or '' %}a{% endif %}{{ not zero }}{{ zero | default: 5 }}{{ teas | where: 'tags.9' | size }}",
    ],
    [
      { orderedFilterParameters: true },
      "{% for n in (1..9) reversed limit: 2 %}{{ n }}{% endfor %} {% for n in (1..9) limit: 4 offset: 1 %}{{ n }}{% endfor %} {% for n in (1..9) offset: 1 reversed limit: 2 %}{{ n }}{% endfor %} {% for n in (1..9) limit: 2 reversed %}{{ n }}{% endfor %}",
    ],
    [{ jekyllWhere: true }, "{{ teas | where: 'tags', 'green' | size }}"],
    [
      { strictVariables: true, lenientIf: true },
      "{% if a.b %}x{% endif %}{{ a | default: 1 }}{% assign c = d %}{{ none.x }}",
    ],
    [
      { strictVariables: true },
      "{{ teas[0].name }}{% for t in teas %}{{ forloop.index }}{{ t.tags.size }}{% endfor %}",
    ],
    [{ globals: { word: "hidden", pot: "G" }, templates }, "{{ word }}{{ pot }}{% render 'cup' %}"],
    [{ outputEscape: "escape" }, `{{ '<"' }}{{ '<' | raw }}{{ '<' | raw | append: '>' }}{% echo '&' %}{% cycle '<' %}`],
    [{ outputEscape: "json" }, "{{ teas[0] }}{{ word }}"],
    [{ outputEscape: (value) => `(${value})` }, "{{ year }}"],
    [{ dynamicPartials: false, templates }, "{% include parts/b %}{% render c{{ 'up' }}, pot: 1 %}{% layout base %}x"],
    [{ jekyllInclude: true, templates }, "{% include set.html what=word %}{{ made }}"],
    [
      { keyValueSeparator: "=", templates },
      "{% render 'cup', pot=1 %}{% for n in numbers limit=1 %}{{ n }}{% endfor %}",
    ],
    [{ extname: ".html", templates }, "{% include 'set' %}"],
    [{ groupedExpressions: true }, "{% if (word | size) > 5 and (none or true) %}a{% endif %}"],
    [{ trimTagLeft: true }, spaced],
    [{ trimTagRight: true, trimOutputLeft: true }, spaced],
    [{ trimTagRight: true, trimOutputRight: true, greedy: false }, spaced],
    [
      { tagDelimiterLeft: "<%", tagDelimiterRight: "%>", outputDelimiterLeft: "[", outputDelimiterRight: "]" },
      "<% if 1 %>[ word ]{{ a }}<% endif %>",
    ],
    [{ timezoneOffset: -330, dateFormat: "%F %R %z" }, "{{ when | date }}"],
    [{ timezoneOffset: "America/New_York" }, "{{ when | date: '%R %z %Z' }} {{ '2024-07-01' | date: '%F %R' }}"],
    [{ preserveTimezones: true }, "{{ '2024-03-01T10:00:00+02:00' | date: '%R %z' }}"],
    [{ locale: "de-DE" }, "{{ when | date: '%A %a %B %b' }} {{ when | date_to_rfc822 }}"],
  ])("%j", (options, source) => expectSame(rendering(source, data, options)));
});

describe("fails with LiquidJS's class and message", () => {
  test.each([
    ["a\n {% nope %}"],
    ["{% if a %}"],
    ["{% endif %}"],
    ["a {{ b"],
    ["a {% b"],
    ["{% raw %} a"],
    ["{% %}"],
    ["\n{{ a | nope }}", { strictFilters: true }],
    ["\n {{ word.x.y }}", { strictVariables: true }],
    ["{% include 'lost' %}", { templates }],
    ["{% include lost %}", { templates }],
  ])("%s", async (source, options = {}) => {
    const [theirs, ours] = await outcomes(rendering(source, data, options));
    expect(theirs.failed).toBeDefined();
    expect(ours).toEqual(theirs);
  });
});
