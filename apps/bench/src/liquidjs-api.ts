// One program, written for LiquidJS, on LiquidJS and on `@decant/liquidjs`.
import * as decant from "@decant/liquidjs";
import * as liquidjs from "liquidjs";
import { decantTasks } from "./engines.js";
import { measure, type Task } from "./timing.js";
import { ownWorkloads, type Workload } from "./workloads.js";

/** Microseconds. */
interface Times {
  readonly parse: number;
  readonly render: number;
}

export interface ApiPage {
  readonly name: string;
  readonly liquidjs: Times;
  readonly decant: Times;
  /** Microseconds for a render with Decant's own API, if the page has only standard tags and filters. */
  readonly ownApi: number | undefined;
}

type Page = Pick<Workload, "name" | "template" | "templates" | "plainData" | "result">;
type Library = Pick<typeof liquidjs, "Liquid" | "Value">;

const TEAS = Array.from({ length: 50 }, (_, index) => ({ name: `Tea ${index}`, cents: 250 + index }));

function teaList(name: string, item: string, expected: (tea: (typeof TEAS)[number]) => string): Page {
  return {
    name,
    template: `{% for tea in teas %}<li>${item}</li>{% endfor %}`,
    templates: {},
    plainData: { teas: TEAS },
    result: TEAS.map((tea) => `<li>${expected(tea)}</li>`).join(""),
  };
}

const CUSTOM_PAGES: readonly Page[] = [
  teaList(
    "custom filters",
    "{{ tea.name | shout }}: {{ tea.cents | money: '€' }}",
    ({ name, cents }) => `${name}!: €${cents / 100}`,
  ),
  teaList(
    "custom tag",
    "{% box tea.name %}{{ tea.name | upcase }}: {{ tea.cents }}{% endbox %}",
    ({ name, cents }) => `<div title="${name}">${name.toUpperCase()}: ${cents}</div>`,
  ),
];

export async function apiPages(milliseconds: number): Promise<ApiPage[]> {
  const results: ApiPage[] = [];
  for (const workload of ownWorkloads())
    results.push(await measurePage(workload, milliseconds, decantTasks(workload).compiled));
  for (const page of CUSTOM_PAGES) results.push(await measurePage(page, milliseconds));
  return results;
}

async function measurePage(page: Page, milliseconds: number, ownApi?: Task): Promise<ApiPage> {
  const theirs = tasksOf(liquidjs, page);
  // Classes with private members never match by structure, though one program compiles against either.
  const ours = tasksOf(decant as unknown as Library, page);
  if (ours.render.run() !== page.result) throw new Error(`@decant/liquidjs prints something else for ${page.name}`);
  const tasks = [theirs.parse, theirs.render, ours.parse, ours.render, ...(ownApi ? [ownApi] : [])];
  const times = await measure(new Map(tasks.map((task) => [task, task])), milliseconds);
  const timesOf = ({ parse, render }: typeof ours): Times => ({
    parse: times.get(parse) as number,
    render: times.get(render) as number,
  });
  return { name: page.name, liquidjs: timesOf(theirs), decant: timesOf(ours), ownApi: ownApi && times.get(ownApi) };
}

function tasksOf({ Liquid, Value }: Library, { template, templates, plainData }: Page): Record<keyof Times, Task> {
  // As globals, the data is also in sight under `render`, as it is with Decant's own API.
  const engine = new Liquid({ templates, globals: plainData, cache: true });
  engine.registerFilter("shout", (text: string) => `${text}!`);
  engine.registerFilter("money", (cents: number, symbol: string) => symbol + cents / 100);
  engine.registerTag("box", {
    parse(token, remaining) {
      this.title = new Value(token.args, engine);
      this.body = [];
      const stream = engine.parser.parseStream(remaining);
      stream
        .on("template", (piece) => this.body.push(piece))
        .on("tag:endbox", () => stream.stop())
        .start();
    },
    *render(context): Generator<unknown, string, string> {
      const title = yield this.title.value(context);
      return `<div title="${title}">${yield engine.renderer.renderTemplates(this.body, context)}</div>`;
    },
  });
  const parsed = engine.parse(template);
  return { parse: { run: () => engine.parse(template) }, render: { run: () => engine.renderSync(parsed, plainData) } };
}
