import { type Context, Drop, type MaybePromise, type Template } from "@decant/core";
import { adopt, after, finishing, member } from "@decant/core/values";
import { Deferred, drive } from "../extend/generators.js";
import type { Task } from "../extend/views.js";
import type { Reference } from "../load/files.js";
import type { RenderOptions } from "../options.js";
import type { Blocks } from "../tags/layout.js";
import type { Engine } from "./engine.js";

const NO_DATA = Object.freeze({});

/** The state of one render that LiquidJS has and core lacks. */
export class Render {
  readonly isStrict: boolean;
  /** What the running template sees of the program's data. Under `render` that is nothing. */
  data: object;
  blocks: Blocks | undefined = undefined;
  /** What the template of `Engine.perform` is to do. */
  task: Task | undefined = undefined;
  #registers: Map<string, unknown> | undefined;
  #busy: Map<Context, Promise<unknown>> | undefined;
  #files: Map<string, Template> | undefined;

  constructor(
    readonly engine: Engine,
    data: object | undefined,
    readonly settings: RenderOptions,
  ) {
    this.data = Object(data ?? {});
    this.isStrict = settings.strictVariables ?? engine.liquid.options.strictVariables;
  }

  get registers(): Map<string, unknown> {
    this.#registers ??= new Map();
    return this.#registers;
  }

  /** One render looks for each file once. */
  file(wanted: Reference, context: Context): MaybePromise<Template> {
    return this.#files?.get(wanted.key) ?? this.#load(wanted, context);
  }

  /** Runs a partial's work with blocks of its own and, if it is given, other data. */
  apart<T>(work: () => MaybePromise<T>, data: object = this.data): MaybePromise<T> {
    const { blocks, data: outer } = this;
    this.blocks = undefined;
    this.data = data;
    return finishing(work, () => {
      this.blocks = blocks;
      this.data = outer;
    });
  }

  /** A render has one output, so bodies that a tag starts at the same time run one after another. */
  inTurn<T>(context: Context, work: () => MaybePromise<T>): MaybePromise<T> {
    const result = this.#busy?.get(context)?.then(work, work) ?? work();
    if (!(result instanceof Promise)) return result;
    const turn: Promise<T> = result.finally(() => this.#busy?.get(context) === turn && this.#busy.delete(context));
    this.#busy ??= new Map();
    this.#busy.set(context, turn);
    return turn;
  }

  sealed<T>(work: () => MaybePromise<T>): MaybePromise<T> {
    return this.apart(work, NO_DATA);
  }

  #load(wanted: Reference, context: Context): MaybePromise<Template> {
    context.work(20_000);
    context.retain(wanted.key.length);
    return after(settleIn(context, this.engine.files.load(wanted, this.settings.sync === true)), (templates) => {
      const template = this.engine.compile(templates as [], this.isStrict);
      this.#files ??= new Map();
      this.#files.set(wanted.key, template);
      return template;
    });
  }
}

export function renderOf(context: Context): Render {
  return context.registers.render as Render;
}

/** The outcome of what the program's code returned: a value, a promise or a generator. */
export function settleIn(context: Context, value: unknown): MaybePromise<unknown> {
  if (typeof value !== "object") return value;
  return drive(value, (pending) =>
    pending instanceof Deferred && renderOf(context).settings.sync ? pending.start(true) : context.wait(pending),
  );
}

/** Core's data for every render. It answers from the data that is in sight, and then from the globals. */
class Variables extends Drop {
  override liquidMethodMissing(name: unknown, context: Context): unknown {
    const { data, settings, engine } = renderOf(context);
    const value = read(data, name, context);
    return value === undefined ? read(settings.globals ?? engine.liquid.options.globals, name, context) : value;
  }
}

export const VARIABLES: Drop = new Variables();

function read(source: object, name: unknown, context: Context): unknown {
  return member(adopt(source, context), name, context);
}
