import { LiquidError } from "../errors/liquid-error.js";
import { Source } from "../errors/source.js";
import { CORE, type Layer } from "../grammar/compose.js";
import type { Matcher } from "../grammar/grammar.js";
import type { CompiledMatcher } from "../grammar/matcher.js";
import { coreLayers, matcherFor } from "../grammar/syntax.js";
import type { Loader, TemplateSource } from "../load/loader.js";
import { TemplateCache } from "../load/template-cache.js";
import { type ParseResult, parse } from "../parse/parser.js";
import type { Backend } from "../render/program.js";
import type { Document } from "../tree/nodes.js";
import { type Visitor, visit } from "../tree/visitor.js";
import type { Converter } from "../values/adopt.js";
import { memoize } from "../values/memoize.js";
import { type Operator, standardOperators } from "../values/operators.js";
import type { FilterDefinition } from "./filter.js";
import { type Formula, formula } from "./formula.js";
import { DEFAULT_OPTIONS, type OptionChanges, type Options, withOptions } from "./options.js";
import type { ExpressionDefinition, Plugin } from "./plugin.js";
import { Registry } from "./registry.js";
import type { TagDefinition } from "./tag.js";
import { Template } from "./template.js";

/** Names to take out of an environment. */
export interface Removal {
  readonly tags?: readonly string[];
  readonly filters?: readonly string[];
  readonly operators?: readonly string[];
}

/** All that a builder was told. */
export interface Recipe {
  readonly plugins: readonly Plugin[];
  readonly options: readonly OptionChanges[];
  readonly removals: readonly Removal[];
  readonly loader?: Loader;
}

/** A recipe with its plugins composed: what the stages of the pipeline read. */
export class Engine {
  readonly options: Options;
  readonly tags: ReadonlyMap<string, TagDefinition>;
  readonly filters: ReadonlyMap<string, FilterDefinition>;
  readonly operators: ReadonlyMap<string, Operator>;
  readonly expressions: ReadonlyMap<string, ExpressionDefinition>;
  readonly converters: readonly Converter[];
  readonly matcher: Matcher;
  readonly explainer: CompiledMatcher;
  readonly templates: TemplateCache;
  readonly #transforms: readonly Visitor[];
  readonly backend: Backend | undefined;
  #formulas: ((key: string) => Formula) | undefined;

  constructor(readonly recipe: Recipe) {
    const plugins = [...new Set(recipe.plugins.flatMap(flatten))];
    const removed = (kind: keyof Removal): string[] => [
      ...new Set(recipe.removals.flatMap((removal) => removal[kind] ?? [])),
    ];
    const tags = new Registry<TagDefinition>("tag", removed("tags"));
    const filters = new Registry<FilterDefinition>("filter", removed("filters"));
    const operators = new Registry<Operator>("operator", removed("operators"));
    const expressions = new Registry<ExpressionDefinition>("expression");
    operators.add(standardOperators, CORE);
    for (const plugin of plugins) {
      tags.add(plugin.tags, plugin.name);
      filters.add(plugin.filters, plugin.name);
      operators.add(plugin.operators, plugin.name);
      expressions.add(plugin.expressions, plugin.name);
    }
    this.tags = tags.finish();
    this.filters = filters.finish();
    this.operators = operators.finish();
    this.expressions = expressions.finish();
    this.options = [...plugins.flatMap((plugin) => plugin.options ?? []), ...recipe.options].reduce(
      withOptions,
      DEFAULT_OPTIONS,
    );
    this.converters = plugins.flatMap((plugin) => plugin.converters ?? []).reverse();
    this.#transforms = plugins.flatMap((plugin) => plugin.transforms ?? []);
    this.backend = plugins.findLast((plugin) => plugin.backend)?.backend;

    const layers = coreLayers(this.options.errorMode === "strict2");
    const addLayer = ({ grammar }: Plugin | TagDefinition, owner: string): void => {
      if (grammar && !layers.some((layer: Layer) => layer.grammar === grammar)) layers.push({ grammar, owner });
    };
    for (const tag of this.tags.values()) addLayer(tag, tags.owner(tag));
    for (const plugin of plugins) addLayer(plugin, plugin.name);
    this.explainer = matcherFor(layers);
    this.matcher = plugins.findLast((plugin) => plugin.matcher)?.matcher?.(layers) ?? this.explainer;
    this.templates = new TemplateCache(recipe.loader, this.options.cacheSize, (source, name) =>
      this.#fromLoader(source, name),
    );
    this.#check();
  }

  parse(source: Source): Template {
    return this.template(source, parse(this, source, "throw"));
  }

  template(source: Source, { tree, warnings }: ParseResult): Template {
    return new Template(this, source, this.transform(tree), warnings, this.backend);
  }

  transform<Root>(root: Root): Root {
    return this.#transforms.reduce(visit, root);
  }

  formula(parameters: readonly string[], text: string): Formula {
    this.#formulas ??= memoize((key) => formula(this, ...(JSON.parse(key) as [string[], string])));
    return this.#formulas(JSON.stringify([parameters, text]));
  }

  /** Part of a tree that was parsed and transformed already. */
  fragment(source: Source, tree: Document): Template {
    return new Template(this, source, tree, [], this.backend);
  }

  #fromLoader({ text, precompiled }: TemplateSource, name: string | undefined): Template {
    const source = new Source(text, name);
    return precompiled ? new Template(this, source, precompiled.tree, [], precompiled.backend) : this.parse(source);
  }

  #check(): void {
    const { outputFilter } = this.options;
    if (typeof outputFilter === "string" && !this.filters.has(outputFilter)) {
      throw new LiquidError(
        "configuration",
        `The option 'outputFilter' names '${outputFilter}', which no plugin defines`,
      );
    }
    for (const { name, lower, render } of this.tags.values()) {
      if (!lower === !render)
        throw new LiquidError("configuration", `The tag '${name}' needs either 'lower' or 'render'`);
    }
  }
}

/** A plugin's own definitions come after those of the plugins in it. */
function flatten(plugin: Plugin): Plugin[] {
  if (typeof plugin !== "object" || typeof plugin?.name !== "string") {
    const hint = typeof plugin === "function" ? "A flavor is called, as in use(standard())." : undefined;
    throw new LiquidError("configuration", "A plugin must be an object with a name", { hint });
  }
  return [...(plugin.plugins ?? []).flatMap(flatten), plugin];
}
