import { optionsFor } from "@decant/conformance";
import { compiler, type Environment, environment, memoryLoader, type Plugin, standard } from "@decant/liquid";
import { Liquid } from "liquidjs";
import liquidscript from "liquidscript";
import type { Task } from "./timing.js";
import type { Workload } from "./workloads.js";

export const MEASURES = ["parse", "cold", "evaluator", "compiled", "async"] as const;

export type Measure = (typeof MEASURES)[number];

/** An engine's task for each measure. A peer has one way to render, which stands against both of ours. */
export type Tasks = Readonly<Record<Measure, Task>>;

function sources({ template, templates }: Workload): string[] {
  return [template, ...Object.values(templates)];
}

/** Default limits are on throughout. */
export function decantTasks(workload: Workload): Tasks {
  const { template, data } = workload;
  const build = (...plugins: Plugin[]): Environment =>
    environment()
      .use(standard(), ...plugins)
      .loader(memoryLoader(workload.templates))
      .options(optionsFor(workload))
      .build();
  const env = build();
  const all = sources(workload);
  const evaluated = env.parse(template);
  const compiled = build(compiler({ after: 0 })).parse(template);
  return {
    parse: { run: () => all.map((source) => env.parse(source)) },
    cold: { run: () => build(compiler()).parse(template).renderSync(data) },
    evaluator: { run: () => evaluated.renderSync(data) },
    compiled: { run: () => compiled.renderSync(data) },
    async: { run: () => compiled.render(data), isAsync: true },
  };
}

export function liquidjsTasks(workload: Workload): Tasks {
  const { template, plainData } = workload;
  const build = (): Liquid => new Liquid({ templates: workload.templates, cache: true });
  const engine = build();
  const all = sources(workload);
  const parsed = engine.parse(template);
  const render = { run: () => engine.renderSync(parsed, plainData) };
  return {
    parse: { run: () => all.map((source) => engine.parse(source)) },
    cold: { run: () => build().parseAndRenderSync(template, plainData) },
    evaluator: render,
    compiled: render,
    async: { run: () => engine.render(parsed, plainData), isAsync: true },
  };
}

export function liquidscriptTasks(workload: Workload): Tasks {
  const { template } = workload;
  const data = workload.plainData as Record<string, unknown>;
  const build = (): liquidscript.Environment =>
    new liquidscript.Environment({ loader: new CachingLoader(workload.templates) });
  const env = build();
  const all = sources(workload);
  const parsed = env.fromString(template);
  const render = { run: () => parsed.renderSync(data) };
  return {
    parse: { run: () => all.map((source) => env.fromString(source)) },
    cold: { run: () => build().fromString(template).renderSync(data) },
    evaluator: render,
    compiled: render,
    async: { run: () => parsed.render(data), isAsync: true },
  };
}

/** LiquidScript's own memory loader parses a partial on every call. */
class CachingLoader extends liquidscript.ObjectLoader {
  readonly #parsed = new Map<string, liquidscript.Template>();

  override loadSync(name: string, env: liquidscript.Environment): liquidscript.Template {
    const template = this.#parsed.get(name) ?? super.loadSync(name, env);
    this.#parsed.set(name, template);
    return template;
  }

  override async load(name: string, env: liquidscript.Environment): Promise<liquidscript.Template> {
    return this.loadSync(name, env);
  }
}
