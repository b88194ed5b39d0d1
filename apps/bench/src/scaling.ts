import { compiler, environment, standard } from "@decant/liquid";
import { median, type Task, time } from "./timing.js";

export interface Scaling {
  readonly name: string;
  readonly sizes: readonly number[];
  /** Nanoseconds for each unit of size. Linear growth keeps them level. */
  readonly costs: readonly number[];
}

const SECTION = `<section id="{{ item.id }}">
  {% assign total = item.price | times: 3 | plus: 1 %}
  {% if total > 10 and item.name contains 'e' %}<b>{{ item.name | upcase | escape }}</b>{% else %}-{% endif %}
  {% for tag in item.tags %}<i>{{ forloop.index }} {{ tag }}</i>{% endfor %}
</section>
`;

const LOOP = `{% for item in items %}<li class="{% cycle 'a', 'b' %}">{{ item.id }}: {{ item.name | upcase }}</li>{% endfor %}`;

const BYTES = [100_000, 1_000_000, 10_000_000];
const ITEMS = [10_000, 100_000, 1_000_000];

/** Under the default limits. */
export async function scaling(): Promise<Scaling[]> {
  const evaluator = environment().use(standard()).build();
  const compiled = evaluator
    .extend()
    .use(compiler({ after: 0 }))
    .build();
  const item = { id: 7, name: "green tea", price: 4, tags: ["leaf", "loose"] };
  const page = (bytes: number): string => SECTION.repeat(Math.round(bytes / SECTION.length));

  const byBytes = (work: (source: string) => Task["run"]) => (bytes: number) => work(page(bytes));
  const warm = (env: typeof evaluator) =>
    byBytes((source) => {
      const template = env.parse(source);
      return () => template.renderSync({ item });
    });
  const looping = (env: typeof evaluator) => (count: number) => {
    const template = env.parse(LOOP);
    const items = Array.from({ length: count }, (_, id) => ({ id, name: `item ${id}` }));
    return () => template.renderSync({ items });
  };

  return [
    await series(
      "parse, per byte",
      BYTES,
      byBytes((source) => () => evaluator.parse(source)),
    ),
    await series(
      "parse and first render, per byte",
      BYTES,
      byBytes((source) => () => evaluator.renderSync(source, { item })),
    ),
    await series(
      "parse, compile and first render, per byte",
      BYTES,
      byBytes((source) => () => compiled.renderSync(source, { item })),
    ),
    await series("evaluator, per byte", BYTES, warm(evaluator)),
    await series("compiled, per byte", BYTES, warm(compiled)),
    await series("evaluator, per loop item", ITEMS, looping(evaluator)),
    await series("compiled, per loop item", ITEMS, looping(compiled)),
  ];
}

async function series(
  name: string,
  sizes: readonly number[],
  prepare: (size: number) => Task["run"],
): Promise<Scaling> {
  const costs: number[] = [];
  for (const size of sizes) {
    const task = { run: prepare(size) };
    const samples: number[] = [];
    await time(task, 2);
    while (samples.length < 3) samples.push(await time(task, 1));
    costs.push((median(samples) * 1e6) / size);
  }
  return { name, sizes, costs };
}
