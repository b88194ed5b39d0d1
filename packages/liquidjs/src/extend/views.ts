// Where the variables of a `Context` really are.
import type { Context as CoreContext, MaybePromise } from "@decant/core";
import { adopt, after, forEach } from "@decant/core/values";
import { Liquid } from "../liquid.js";
import type { NormalizedFullOptions, RenderOptions } from "../options.js";
import { renderOf } from "../render/render.js";
import { toHost } from "../values/host.js";
import type { Scope } from "./context.js";
import { Deferred } from "./generators.js";

export type Task<T = unknown> = (core: CoreContext) => MaybePromise<T>;

export interface View {
  /** The running template, if there is one. */
  readonly core: CoreContext | undefined;
  readonly liquid: Liquid;
  readonly settings: RenderOptions;
  readonly environments: Scope;
  readonly registers: Map<string, unknown>;
  bottom(): Scope;
  /** The engine serves if the view has none of its own. */
  enter(task: Task, liquid: Liquid | undefined): unknown;
}

/** The variables of a running template. The engine keeps them in slots, so writes have to be told to it. */
export class LiveView implements View {
  constructor(readonly core: CoreContext) {}

  get liquid(): Liquid {
    return renderOf(this.core).engine.liquid;
  }

  get settings(): RenderOptions {
    return renderOf(this.core).settings;
  }

  get registers(): Map<string, unknown> {
    return renderOf(this.core).registers;
  }

  get environments(): Scope {
    const { core } = this;
    return new Proxy(renderOf(core).data, {
      get: (data, name) => Reflect.get(data, name),
      set(data, name, value) {
        if (typeof name === "string") core.setFallback(name, adopt(value, core));
        return Reflect.set(data, name, value);
      },
    });
  }

  bottom(): Scope {
    const { core } = this;
    const has = (name: string | symbol): name is string => core.localNames().includes(name as string);
    const read = (name: string): unknown => toHost(core.get(name), core);
    return new Proxy<Scope>(
      {},
      {
        has: (_scope, name) => has(name),
        get: (_scope, name) => (has(name) ? read(name) : undefined),
        ownKeys: () => core.localNames(),
        getOwnPropertyDescriptor: (_scope, name) =>
          has(name) ? { value: read(name), enumerable: true, configurable: true, writable: true } : undefined,
        set(_scope, name, value) {
          core.assign(String(name), adopt(value, core));
          return true;
        },
      },
    );
  }

  enter(task: Task): unknown {
    return task(this.core);
  }
}

/** Variables that the program holds. With a running template, they share that render's limits. */
export class OwnView implements View {
  readonly registers = new Map<string, unknown>();
  readonly #assigned: Scope = Object.create(null);
  #liquid: Liquid | undefined;

  constructor(
    readonly environments: Scope,
    readonly options: NormalizedFullOptions,
    readonly settings: RenderOptions,
    liquid: Liquid | undefined,
    readonly core: CoreContext | undefined = undefined,
  ) {
    this.#liquid = liquid;
  }

  get liquid(): Liquid {
    this.#liquid ??= new Liquid(this.options);
    return this.#liquid;
  }

  bottom(): Scope {
    return this.#assigned;
  }

  enter(task: Task, liquid: Liquid | undefined): unknown {
    const lent: Task = (core) => this.#lend(task, core);
    if (this.core) return renderOf(this.core).engine.isolate(lent, this.environments, this.core);
    const { engine } = this.#liquid ?? liquid ?? this.liquid;
    return new Deferred((sync) => engine.perform(lent, this.environments, { ...this.settings, sync }));
  }

  #lend(task: Task, core: CoreContext): unknown {
    const assigned = this.#assigned;
    const lent = forEach(Object.keys(assigned), (name) =>
      after(adopt(assigned[name], core), (value) => core.assign(name, value)),
    );
    return after(
      after(lent, () => task(core)),
      (result) => {
        for (const name of core.localNames()) assigned[name] = toHost(core.get(name), core);
        return result;
      },
    );
  }
}
