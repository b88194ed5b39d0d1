import type { Context as CoreContext, MaybePromise } from "@decant/core";
import { adopt, after, mapEach } from "@decant/core/values";
import type { Liquid } from "../liquid.js";
import { defaultOptions, type NormalizedFullOptions, type RenderOptions } from "../options.js";
import { readPath, undefinedVariable } from "../syntax/paths.js";
import { type Any, toHost, toValue } from "../values/host.js";
import { toValueSync } from "./generators.js";
import { LiveView, OwnView, type View } from "./views.js";

export type Scope = Record<string, Any>;

type PathKeys = string | readonly (string | number | object)[];

/** Work in the engine, with the variables that the program has pushed. */
type Work<T> = (core: CoreContext, names: readonly string[], values: readonly unknown[]) => MaybePromise<T>;

const NONE: readonly never[] = [];

/**
 * The variables of a render, as filters and tags see them. One that a program makes itself, or
 * spawns, holds its own variables, and lends them to the engine for each piece of work.
 */
export class Context {
  #view: View;
  #scopes: Scope[] | undefined;

  constructor(
    environments?: object,
    options?: NormalizedFullOptions,
    renderOptions?: RenderOptions,
    shared?: { liquid?: Liquid },
  );
  /** @internal */
  constructor(view: View);
  constructor(
    environments: object = {},
    options = defaultOptions,
    renderOptions: RenderOptions = {},
    { liquid }: { liquid?: Liquid } = {},
  ) {
    this.#view =
      environments instanceof LiveView ? environments : new OwnView(environments, options, renderOptions, liquid);
  }

  get liquid(): Liquid {
    return this.#view.liquid;
  }

  get opts(): NormalizedFullOptions {
    return this.liquid.options;
  }

  get sync(): boolean {
    return this.#view.settings.sync === true;
  }

  get strictVariables(): boolean {
    return this.#view.settings.strictVariables ?? this.opts.strictVariables;
  }

  get ownPropertyOnly(): boolean {
    return true;
  }

  get globals(): Scope {
    return this.#view.settings.globals ?? this.opts.globals;
  }

  /** The render's data. */
  get environments(): Scope {
    return this.#view.environments;
  }

  /** The variables that templates assign, and then each scope that was pushed. */
  get scopes(): Scope[] {
    this.#scopes ??= [this.#view.bottom()];
    return this.#scopes;
  }

  get memoryLimit(): { use(size: number): void } {
    return { use: (size) => (size > 0 ? this.#view.core?.allocate(size) : undefined) };
  }

  push(scope: object): number {
    return this.scopes.push(scope);
  }

  pop(): Scope | undefined {
    return this.scopes.pop();
  }

  bottom(): Scope {
    return this.scopes[0] as Scope;
  }

  getRegister<T = Any>(key: string, defaultValue?: T): T {
    const { registers } = this.#view;
    if (!registers.get(key)) registers.set(key, defaultValue);
    return registers.get(key) as T;
  }

  setRegister<T>(key: string, value: T): T {
    this.#view.registers.set(key, value);
    return value;
  }

  saveRegister(...keys: string[]): [string, Any][] {
    return keys.map((key) => [key, this.getRegister(key)]);
  }

  restoreRegister(saved: [string, Any][]): void {
    for (const [key, value] of saved) this.setRegister(key, value);
  }

  getAll(): Scope {
    return merged([this.globals, this.environments, ...this.scopes]);
  }

  get(path: PathKeys): Any {
    return this.getSync(path);
  }

  getSync(path: PathKeys): Any {
    return toValueSync(this._get(path));
  }

  getFromScope(scope: unknown, path: PathKeys): Any {
    return toValueSync(this._getFromScope(scope, path));
  }

  /** Tokens and values that LiquidJS's own classes made read their variables through this. */
  _get(path: PathKeys): unknown {
    const keys = keysOf(path);
    const name = String(toValue(keys[0]));
    return this.enter((core, names, values) => {
      const index = names.lastIndexOf(name);
      const value = readPath(index === -1 ? core.get(name) : values[index], keys.slice(1), core);
      return found(value, keys, this.strictVariables, core);
    });
  }

  _getFromScope(scope: unknown, path: PathKeys, isStrict = this.strictVariables): unknown {
    const keys = keysOf(path);
    return this.enter((core) => found(readPath(adopt(scope, core), keys, core), keys, isStrict, core));
  }

  /** A context that sees only the given data and the globals. */
  spawn(scope: object = {}): Context {
    const child = new Context();
    child.#view = new OwnView(scope, this.opts, this.#view.settings, this.liquid, this.#view.core);
    return child;
  }

  /** @internal What it gives is for a generator to yield. */
  enter<T>(work: Work<T>, liquid?: Liquid): unknown {
    const entries = this.#pushed();
    if (entries.length === 0) return this.#view.enter((core) => work(core, NONE, NONE), liquid);
    const names = entries.map(([name]) => name);
    return this.#view.enter(
      (core) =>
        after(
          mapEach(entries, ([, value]) => adopt(value, core)),
          (values) => work(core, names, values),
        ),
      liquid,
    );
  }

  /** @internal A scope that a tag leaves pushed holds for the rest of the template. */
  keepPushed(): void {
    for (const [name, value] of this.#pushed()) this.bottom()[name] = value;
  }

  #pushed(): readonly [string, unknown][] {
    return this.#scopes && this.#scopes.length > 1 ? Object.entries(merged(this.#scopes.slice(1))) : NONE;
  }
}

export function liveContext(core: CoreContext): Context {
  return new Context(new LiveView(core));
}

export function isTruthy(value: unknown, context: Context): boolean {
  const plain = toValue(value);
  return context.opts.jsTruthy ? Boolean(plain) : plain !== false && plain !== null && plain !== undefined;
}

export function isFalsy(value: unknown, context: Context): boolean {
  return !isTruthy(value, context);
}

/** A template can name a variable `__proto__`, which `Object.assign` would make the prototype of a plain object. */
function merged(scopes: readonly Scope[]): Scope {
  return { ...Object.assign(Object.create(null), ...scopes) };
}

function keysOf(path: PathKeys): readonly unknown[] {
  return typeof path === "string" ? path.split(".") : path;
}

function found(pending: unknown, keys: readonly unknown[], isStrict: boolean, core: CoreContext): unknown {
  return after(pending, (value) => {
    if (value === undefined && isStrict) throw undefinedVariable(keys);
    return toHost(value, core);
  });
}
