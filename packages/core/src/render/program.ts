import { locate } from "../errors/liquid-error.js";
import type { Source } from "../errors/source.js";
import { evaluator } from "../evaluate/instructions.js";
import type { Unit } from "../lower/ir.js";
import type { Layout } from "../lower/layout.js";
import { MODEST } from "./budget.js";
import type { Context } from "./context.js";

/** Runs a template's instructions. It returns a promise only if it had to wait for one. */
export type Runner = (context: Context) => Promise<void> | undefined;

/** A second way to run templates. The evaluator is the first, and takes whatever this one declines. */
export interface Backend {
  /** How many times a template runs on the evaluator first. */
  readonly after: number;
  compile(unit: Unit, mode: "sync" | "async"): Runner | undefined;
}

/** A lowered template, and the back end that runs it at present. */
export class Program {
  readonly layout: Layout;
  readonly #backend: Backend | undefined;
  #evaluated: Runner | undefined;
  #sync: Runner | undefined;
  #async: Runner | undefined;
  #runs = 0;

  constructor(
    readonly source: Source,
    readonly unit: Unit,
    backend: Backend | undefined,
  ) {
    this.layout = unit.layout;
    this.#backend = backend;
  }

  execute(context: Context): Promise<void> | undefined {
    let pending: Promise<void> | undefined;
    try {
      const { isAsync, budget } = context.run;
      if (this.unit.size > MODEST) budget.expect(this.unit.size);
      pending = ((isAsync ? this.#async : this.#sync) ?? this.#choose(isAsync))(context);
    } catch (thrown) {
      throw locate(thrown, this.source, context.at);
    }
    return pending && this.#locating(pending, context);
  }

  /** As with a context, templates see nothing of it. */
  toLiquid(): null {
    return null;
  }

  #locating(pending: Promise<void>, context: Context): Promise<void> {
    return pending.catch((thrown: unknown) => {
      throw locate(thrown, this.source, context.at);
    });
  }

  #choose(isAsync: boolean): Runner {
    this.#evaluated ??= evaluator(this.unit.body);
    if (this.#backend && this.#runs++ < this.#backend.after) return this.#evaluated;
    const runner = this.#backend?.compile(this.unit, isAsync ? "async" : "sync") ?? this.#evaluated;
    if (isAsync) this.#async = runner;
    else this.#sync = runner;
    return runner;
  }
}
