// Needs a process of its own, for its heap limit and its peak memory:
// node --max-old-space-size=512 hostile.js attacks|stream evaluator|compiler
import { Writable } from "node:stream";
import { pipeline } from "node:stream/promises";
import { compiler, environment, memoryLoader, standard } from "@decant/liquid";
import { nodeStream } from "@decant/liquid/node";

const [task, backend] = process.argv.slice(2);
const env = environment()
  .use(standard(), compiler({ after: backend === "compiler" ? 0 : Infinity }))
  .loader(memoryLoader({ self: "{% render 'self' %}" }))
  .build();

const doubled = (start, step) => `{% assign a = ${start} %}{% for i in (1..60) %}${step}{% endfor %}{{ a.size }}`;
const cyclic = { list: [] };
cyclic.list.push(cyclic, cyclic);

const ATTACKS = [
  ["nested loops", "iteration-limit", "{% for a in (1..1000000) %}{% for b in (1..1000000) %}{% endfor %}{% endfor %}"],
  [
    "nested loops that print",
    "output-limit",
    "{% for a in (1..1000000) %}{% for b in (1..1000000) %}€ and some more text{% endfor %}{% endfor %}",
  ],
  ["a huge range, joined", "allocation-limit", "{{ (1..10000000000) | join }}"],
  ["append", "allocation-limit", doubled("'€'", "{% assign a = a | append: a %}")],
  ["replace", "allocation-limit", doubled("'€'", "{% assign a = a | replace: '€', '€€' %}")],
  ["replace with itself", "allocation-limit", doubled("'aa'", "{% assign a = a | replace: 'a', a %}")],
  ["capture", "allocation-limit", doubled("'€'", "{% capture a %}{{ a }}{{ a }}{% endcapture %}")],
  ["concat", "allocation-limit", doubled("'a' | split: ','", "{% assign a = a | concat: a %}")],
  ["escape", "allocation-limit", doubled("'\"'", "{% assign a = a | append: a | escape %}")],
  ["split", "allocation-limit", doubled("'ab,'", "{% assign a = a | append: a %}{% assign b = a | split: ',' %}")],
  ["tiny appends", "allocation-limit", "{% for i in (1..40000000) %}{% assign s = s | append: 'x' %}{% endfor %}"],
  [
    "slices that keep their text alive",
    "output",
    `{% assign a = '€' %}{% for i in (1..19) %}{% assign a = a | append: a %}{% endfor %}{% assign l = '' | split: ',' %}
     {% for i in (1..900) %}{% assign l = a | append: i | slice: 0, 20 | concat: l %}{% endfor %}`,
  ],
  [
    "a search that nearly matches everywhere",
    "output",
    `{% assign a = 'a' %}{% for i in (1..19) %}{% assign a = a | append: a %}{% endfor %}
     {% assign b = a | append: 'b' | append: a %}{{ a | append: a | append: a | append: a | remove: b | size }}`,
  ],
  ["a wide date", "allocation-limit", "{{ 'now' | date: '%999999999Y' }}"],
  ["a partial that renders itself", "partial-depth-limit", "{% render 'self' %}"],
  ["nested ifs", "nesting-limit", `${"{% if true %}".repeat(100_000)}${"{% endif %}".repeat(100_000)}`],
  ["nested brackets", "nesting-limit", `{{ ${"a[".repeat(100_000)}0${"]".repeat(100_000)} }}`],
  ["nested brackets in a tag", "nesting-limit", `{% if ${"[".repeat(100_000)}0${"]".repeat(100_000)} %}{% endif %}`],
  ["nested ranges", "nesting-limit", `{{ ${"(".repeat(100_000)}1${"..2)".repeat(100_000)} }}`],
  ["cyclic data", "output", "{{ cyclic }}{% if cyclic == cyclic.list[0] %}{{ cyclic.list | uniq | size }}{% endif %}"],
  ["strip_html on unclosed tags", "output", "{{ tags | strip_html | size }}{{ scripts | strip_html | size }}"],
  ["unclosed delimiters in a raw body", "unclosed-tag", `{% raw %}${"{% {{ ".repeat(1_500_000)}`],
  ["one endless word", "syntax", `{% assign ${"a".repeat(5_000_000)} %}`],
];

async function attacks() {
  const data = { cyclic, tags: "<".repeat(10_000_000), scripts: "<script<!--<style".repeat(600_000) };
  return ATTACKS.map(([name, expected, source]) => {
    const start = performance.now();
    let outcome = "output";
    try {
      env.renderSync(source, data);
    } catch (error) {
      outcome = error.code;
    }
    return { name, expected, outcome, milliseconds: Math.round(performance.now() - start) };
  });
}

async function stream() {
  let bytes = 0;
  let chunks = 0;
  const slowReader = new Writable({
    write(chunk, _encoding, done) {
      bytes += chunk.length;
      if (++chunks % 20 === 0) setTimeout(done, 1);
      else done();
    },
  });
  const template = env.parse(`{% for i in (1..10000000) %}{{ i }}${"x".repeat(94)}{% endfor %}`);
  await pipeline(nodeStream(template, {}, { limits: { output: Infinity } }), slowReader);
  return { bytes, peakMegabytes: Math.round(process.resourceUsage().maxRSS / 1024) };
}

console.log(JSON.stringify(await { attacks, stream }[task]()));
