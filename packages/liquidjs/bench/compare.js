// Renders the benchmark's pages with LiquidJS, with this package, and with Decant's own API, in turns in one process.
import { readdirSync, readFileSync } from "node:fs";
import { compiler } from "@decant/compiler";
import { environment, memoryLoader } from "@decant/core";
import * as wrapper from "@decant/liquidjs";
import { standardFilters } from "@decant/standard-filters";
import { standardTags } from "@decant/standard-tags";
import * as liquidjs from "liquidjs";

const WORKLOADS = new URL("../../../apps/bench/workloads/", import.meta.url);

function page(name) {
  const read = (file) => readFileSync(new URL(`${name}/${file}`, WORKLOADS), "utf8");
  const files = readdirSync(new URL(name, WORKLOADS)).filter((file) => file.endsWith(".liquid"));
  const templates = Object.fromEntries(files.map((file) => [file.replace(".liquid", ""), read(file)]));
  return { name, templates, data: JSON.parse(read("data.json")), isStandard: true };
}

const data = { teas: Array.from({ length: 50 }, (_, index) => ({ name: `Tea ${index}`, cents: 250 + index })) };
const list = (item) => ({ page: `{% for tea in teas %}<li>${item}</li>{% endfor %}` });
const pages = [
  ...readdirSync(WORKLOADS).map(page),
  { name: "custom filters", templates: list("{{ tea.name | shout }}: {{ tea.cents | money: '$' }}"), data },
  {
    name: "custom tags",
    templates: list("{% box tea.name %}{{ tea.name | upcase }}: {{ tea.cents }}{% endbox %}"),
    data,
  },
];

function tasksOf({ Liquid, Value }, { templates, data }) {
  // As globals, the data is also in sight under `render`, as it is with Decant's own API.
  const engine = new Liquid({ templates, globals: data, cache: true });
  engine.registerFilter("shout", (text) => `${text}!`);
  engine.registerFilter("money", (cents, symbol) => symbol + cents / 100);
  engine.registerTag("box", {
    parse(token, remaining) {
      this.title = new Value(token.args, engine);
      this.body = [];
      for (let next = remaining.shift(); next.name !== "endbox"; next = remaining.shift())
        this.body.push(engine.parser.parseToken(next, remaining));
    },
    *render(context) {
      return `<div title="${yield this.title.value(context)}">${yield engine.renderer.renderTemplates(this.body, context)}</div>`;
    },
  });
  const parsed = engine.parse(templates.page);
  return { render: () => engine.renderSync(parsed, data), parse: () => engine.parse(templates.page) };
}

function native({ templates, data }) {
  const env = environment().use(standardTags(), standardFilters(), compiler()).loader(memoryLoader(templates)).build();
  const parsed = env.parse(templates.page);
  return () => parsed.renderSync(data);
}

/** The least time of one run in any round, which a busy machine disturbs least. */
function times(tasks) {
  const best = tasks.map(() => Infinity);
  for (let round = 0; round < 25; round++) {
    for (const [index, task] of tasks.entries()) {
      const start = performance.now();
      let runs = 0;
      for (; performance.now() - start < 12; runs++) task().at(-1);
      best[index] = Math.min(best[index], (performance.now() - start) / runs);
    }
  }
  return best;
}

const rows = pages.map((each) => {
  const [theirs, ours] = [tasksOf(liquidjs, each), tasksOf(wrapper, each)];
  const own = each.isStandard ? [native(each)] : [];
  const [parse, ourParse, render, ourRender, ownRender] = times([
    theirs.parse,
    ours.parse,
    theirs.render,
    ours.render,
    ...own,
  ]);
  const ratio = (slow, fast) => (fast ? Number((slow / fast).toFixed(1)) : "");
  return [
    each.name,
    { parse: ratio(parse, ourParse), render: ratio(render, ourRender), "own API": ratio(render, ownRender) },
  ];
});
console.log("Times as fast as LiquidJS");
console.table(Object.fromEntries(rows));
