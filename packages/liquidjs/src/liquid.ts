import { Analyses } from "./analyze/analyses.js";
import { renderFailure } from "./errors.js";
import { Context } from "./extend/context.js";
import type { FilterImplOptions } from "./extend/filter.js";
import { type Steps, toPromise, toValueSync } from "./extend/generators.js";
import { type TagClass, type TagImplOptions, type Template, tagClassOf } from "./extend/tag.js";
import { evaluate } from "./extend/value.js";
import { filters } from "./filters/index.js";
import type { LookupType } from "./load/file-system.js";
import {
  checkRenderOptions,
  type LiquidOptions,
  type NormalizedFullOptions,
  normalize,
  type RenderFileOptions,
  type RenderOptions,
} from "./options.js";
import { Parser } from "./parse/parser.js";
import { type Platform, portable } from "./platform.js";
import { Engine } from "./render/engine.js";
import { Renderer } from "./render/renderer.js";
import { tags } from "./tags/index.js";
import type { Any } from "./values/host.js";

type ExpressEngine = (this: Any, path: string, data: object, done: (error: Any, html?: string) => void) => void;

const SYNC: RenderOptions = { sync: true };
const ASYNC: RenderOptions = { sync: false };

/** LiquidJS's engine class, on Decant. */
export class Liquid extends Analyses {
  readonly options: NormalizedFullOptions;
  readonly filters: Record<string, FilterImplOptions> = Object.assign(Object.create(null), filters);
  readonly tags: Record<string, TagClass> = Object.assign(Object.create(null), tags);
  readonly parser: Parser;
  readonly renderer: Renderer;
  /** @internal */
  readonly engine: Engine;

  constructor(options?: LiquidOptions);
  /** @internal */
  constructor(options: LiquidOptions | undefined, platform: Platform | undefined);
  constructor(options: LiquidOptions = {}, platform: Platform = portable) {
    super();
    this.options = normalize(options, platform.fs);
    this.engine = new Engine(this, platform);
    this.parser = new Parser(this);
    this.renderer = new Renderer(this);
  }

  parse(html: string, filepath?: string): Template[] {
    return this.parser.parse(html, filepath);
  }

  async parseFile(file: string, lookupType?: `${LookupType}`): Promise<Template[]> {
    return toPromise(this.parser.parseFile(file, false, lookupType));
  }

  parseFileSync(file: string, lookupType?: `${LookupType}`): Template[] {
    return toValueSync(this.parser.parseFile(file, true, lookupType));
  }

  /** For a tag that includes a partial itself. */
  _parsePartialFile(file: string, sync?: boolean, currentFile?: string): Steps<Template[]> {
    return this.parser.parseFile(file, sync, "partials", currentFile);
  }

  async render(templates: Template[], scope?: object, options?: RenderOptions): Promise<Any> {
    if (scope instanceof Context) return toPromise(this.renderer.renderTemplates(templates, scope));
    return this.engine.render(templates, scope, settingsOf(options, ASYNC));
  }

  renderSync(templates: Template[], scope?: object, options?: RenderOptions): Any {
    if (scope instanceof Context) return toValueSync(this.renderer.renderTemplates(templates, scope));
    return this.engine.render(templates, scope, settingsOf(options, SYNC));
  }

  /** The result is a Node `Readable`. */
  renderToNodeStream(templates: Template[], scope?: object, options?: RenderOptions): Any {
    const stream = this.engine.stream(templates, scope, settingsOf(options, ASYNC));
    return this.engine.platform.nodeStream(stream, (thrown) => renderFailure(thrown, templates[0]?.token));
  }

  async parseAndRender(html: string, scope?: object, options?: RenderOptions): Promise<Any> {
    return this.render(this.parse(html), scope, options);
  }

  parseAndRenderSync(html: string, scope?: object, options?: RenderOptions): Any {
    return this.renderSync(this.parse(html), scope, options);
  }

  async renderFile(file: string, scope?: object, options?: RenderFileOptions): Promise<Any> {
    return this.render(await this.parseFile(file, settingsOf(options, ASYNC).lookupType), scope, options);
  }

  renderFileSync(file: string, scope?: object, options?: RenderFileOptions): Any {
    return this.renderSync(this.parseFileSync(file, settingsOf(options, SYNC).lookupType), scope, options);
  }

  async renderFileToNodeStream(file: string, scope?: object, options?: RenderFileOptions): Promise<Any> {
    return this.renderToNodeStream(await this.parseFile(file, settingsOf(options, ASYNC).lookupType), scope, options);
  }

  async evalValue(expression: string, scope?: object): Promise<Any> {
    return evaluate(expression, this.#contextOf(scope), this);
  }

  evalValueSync(expression: string, scope?: object): Any {
    return toValueSync(evaluate(expression, this.#contextOf(scope), this));
  }

  registerFilter(name: string, filter: FilterImplOptions): void {
    this.filters[name] = filter;
    this.engine.forget();
  }

  unregisterFilter(name: string): void {
    delete this.filters[name];
    this.engine.forget();
  }

  registerTag(name: string, tag: TagClass | TagImplOptions): void {
    this.tags[name] = typeof tag === "function" ? tag : tagClassOf(tag);
    this.engine.forget();
  }

  plugin<Result>(plugin: (this: Liquid, Class: typeof Liquid) => Result): Result {
    return plugin.call(this, this.constructor as typeof Liquid);
  }

  /** A view engine for Express. The app's `views` come before the engine's own folders. */
  express(): ExpressEngine {
    const liquid = this;
    return function (path, data, done) {
      const { root, partials, layouts } = liquid.options;
      const views: string[] = [this?.root ?? []].flat();
      for (const folders of [root, partials, layouts])
        folders.unshift(...views.filter((view) => !folders.includes(view)));
      liquid.renderFile(path, data).then((html) => done(null, html), done);
    };
  }

  #contextOf(scope: object | undefined): Context {
    return scope instanceof Context ? scope : new Context(scope, this.options, undefined, { liquid: this });
  }
}

function settingsOf(options: RenderFileOptions | undefined, mode: RenderOptions): RenderFileOptions {
  if (!options) return mode;
  checkRenderOptions(options);
  return { ...options, ...mode };
}
