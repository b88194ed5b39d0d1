import { LiquidError, locate } from "../errors/liquid-error.js";
import { Source } from "../errors/source.js";
import type { MarkupRules } from "../grammar/grammar.js";
import type { Loader } from "../load/loader.js";
import { MarkupReader } from "../parse/markup-reader.js";
import { type ParseResult, parse } from "../parse/parser.js";
import { Run } from "../render/run.js";
import type { Document } from "../tree/nodes.js";
import type { MaybePromise } from "../values/maybe-promise.js";
import type { Operator } from "../values/operators.js";
import { Engine, type Recipe, type Removal } from "./engine.js";
import { evaluateExpression } from "./expression.js";
import type { FilterDefinition } from "./filter.js";
import { NO_OPTIONS, type OptionChanges, type Options, type RenderOptions } from "./options.js";
import type { ExpressionDefinition, Plugin } from "./plugin.js";
import type { TagDefinition } from "./tag.js";
import type { Template } from "./template.js";

/** The start of every environment: no tag, no filter, no loader. */
export function environment(): EnvironmentBuilder {
  return new EnvironmentBuilder({ plugins: [], options: [], removals: [] });
}

/** Each method gives a new builder, so one builder can be the base of several environments. */
export class EnvironmentBuilder {
  readonly #recipe: Recipe;

  /** @internal */
  constructor(recipe: Recipe) {
    this.#recipe = recipe;
  }

  use(...plugins: Plugin[]): EnvironmentBuilder {
    return this.#with({ plugins: [...this.#recipe.plugins, ...plugins] });
  }

  /** Takes tags, filters or operators out, whichever plugin defines them. */
  without(removal: Removal): EnvironmentBuilder {
    return this.#with({ removals: [...this.#recipe.removals, removal] });
  }

  loader(loader: Loader): EnvironmentBuilder {
    return this.#with({ loader });
  }

  options(changes: OptionChanges): EnvironmentBuilder {
    return this.#with({ options: [...this.#recipe.options, changes] });
  }

  /** Fails with the code `configuration` if plugins conflict or an option is wrong. */
  build(): Environment {
    return new Environment(new Engine(this.#recipe));
  }

  #with(change: Partial<Recipe>): EnvironmentBuilder {
    return new EnvironmentBuilder({ ...this.#recipe, ...change });
  }
}

/** The outcome of a tolerant parse. The tree is as written, and holds whatever could be read. */
export type TolerantParse = ParseResult & ({ readonly ok: true; readonly template: Template } | { readonly ok: false });

/** The two ends of parsing one source, for a program that finds the tags and builds the tree itself. */
export interface SourceReader {
  /** What the rules yield for the markup between two offsets. The usage is shown with any fault in it. */
  markup<T>(rules: MarkupRules, start: number, end: number, usage?: string): T;
  /** A template of a tree whose spans lie in the source. The plugins' transforms are applied. */
  template(tree: Document): Template;
}

/** Plugins, options and a loader, composed. It never changes once it is built. */
export class Environment {
  readonly #engine: Engine;

  /** @internal */
  constructor(engine: Engine) {
    this.#engine = engine;
  }

  get options(): Options {
    return this.#engine.options;
  }

  get tags(): ReadonlyMap<string, TagDefinition> {
    return new Map(this.#engine.tags);
  }

  /** By name, and by each alias. */
  get filters(): ReadonlyMap<string, FilterDefinition> {
    return new Map(this.#engine.filters);
  }

  get operators(): ReadonlyMap<string, Operator> {
    return new Map(this.#engine.operators);
  }

  /** The kinds of expression that plugins add or replace. */
  get expressions(): ReadonlyMap<string, ExpressionDefinition> {
    return new Map(this.#engine.expressions);
  }

  /** A builder that starts from all that this environment has. */
  extend(): EnvironmentBuilder {
    return new EnvironmentBuilder(this.#engine.recipe);
  }

  /** The name appears in errors. */
  parse(source: string, name?: string): Template {
    return this.#engine.parse(sourceOf(source, name));
  }

  /** Goes on after an error, and returns them all. */
  tryParse(source: string, name?: string): TolerantParse {
    const file = sourceOf(source, name);
    const result = parse(this.#engine, file, "tolerant");
    return result.errors.length > 0
      ? { ...result, ok: false }
      : { ...result, ok: true, template: this.#engine.template(file, result) };
  }

  reader(source: string, name?: string): SourceReader {
    const file = sourceOf(source, name);
    const reader = new MarkupReader(this.#engine, file);
    return {
      markup: (rules, start, end, usage) => reader.markup(rules, start, end, usage),
      template: (tree) => this.#engine.template(file, { tree, errors: [], warnings: reader.warnings }),
    };
  }

  /** A template from the loader, through the cache. */
  async load(name: string): Promise<Template> {
    try {
      return await this.#load(name, true);
    } catch (thrown) {
      throw locate(thrown);
    }
  }

  loadSync(name: string): Template {
    try {
      return this.#load(name, false) as Template;
    } catch (thrown) {
      throw locate(thrown);
    }
  }

  async render(source: string, data?: unknown, options?: RenderOptions): Promise<string> {
    return this.parse(source).render(data, options);
  }

  renderSync(source: string, data?: unknown, options?: RenderOptions): string {
    return this.parse(source).renderSync(data, options);
  }

  async renderFile(name: string, data?: unknown, options?: RenderOptions): Promise<string> {
    return (await this.load(name)).render(data, options);
  }

  renderFileSync(name: string, data?: unknown, options?: RenderOptions): string {
    return this.loadSync(name).renderSync(data, options);
  }

  /** The value of an expression with filters, or of a condition. */
  async evaluate(expression: string, data?: unknown, options: RenderOptions = NO_OPTIONS): Promise<unknown> {
    return evaluateExpression(expression, new Run(this.#engine, options, true), data);
  }

  evaluateSync(expression: string, data?: unknown, options: RenderOptions = NO_OPTIONS): unknown {
    return evaluateExpression(expression, new Run(this.#engine, options, false), data);
  }

  #load(name: string, isAsync: boolean): MaybePromise<Template> {
    return this.#engine.templates.get(name, new Run(this.#engine, NO_OPTIONS, isAsync));
  }
}

function sourceOf(text: string, name: string | undefined): Source {
  if (typeof text !== "string") throw new LiquidError("invalid-argument", "A template's source must be a string");
  return new Source(text, name);
}
