import type { Engine } from "../environment/engine.js";
import { checkRenderOptions } from "../environment/option-checks.js";
import { NO_OPTIONS, type RenderOptions } from "../environment/options.js";
import { LiquidError } from "../errors/liquid-error.js";
import type { Converter } from "../values/adopt.js";
import type { MaybePromise } from "../values/maybe-promise.js";
import { abortError, Budget } from "./budget.js";
import { withLimits } from "./limits.js";
import { Output, type Sink } from "./output.js";

/** How long a render that can be aborted keeps the event loop to itself, in milliseconds. */
const TIME_SLICE = 25;

/** Everything that one render shares with its partials. Nothing in it outlives the render. */
export class Run {
  readonly budget: Budget;
  readonly output: Output;
  readonly converters: readonly Converter[];
  /** The signal that is unwinding blocks, such as a loop's `break`. */
  interrupt: string | undefined = undefined;
  /** The render's data, once it is adopted. */
  data: unknown = undefined;
  hasOverflowed = false;
  /** Tells this render from the others of its environment, without keeping it alive. */
  readonly identity: number;
  #registers: Record<string, unknown> | undefined;
  #memos: WeakMap<object, Map<unknown, unknown>> | undefined;
  #cleanUps: (() => unknown)[] | undefined;
  #nextYield = TIME_SLICE;

  constructor(
    readonly engine: Engine,
    readonly options: RenderOptions,
    readonly isAsync: boolean,
    sink?: Sink,
  ) {
    if (options !== NO_OPTIONS) checkRenderOptions(options, engine.options);
    const { limits } = engine.options;
    this.budget = new Budget(options.limits ? withLimits(limits, options.limits) : limits, options.signal);
    this.output = new Output(this.budget, sink);
    this.converters = engine.converters;
    this.identity = engine.templates.nextIdentity();
  }

  get registers(): Record<string, unknown> {
    this.#registers ??= this.options.registers ?? {};
    return this.#registers;
  }

  /** As with a context, templates see nothing of it. */
  toLiquid(): null {
    return null;
  }

  /** Pays for a loop's turn or a partial's call. */
  turn(): Promise<void> | undefined {
    return --this.budget.fuel < 0 ? this.checkpoint() : undefined;
  }

  /** Runs every so many turns: checks the budget, and waits for a stream's reader. */
  checkpoint(): Promise<void> | undefined {
    const { budget } = this;
    budget.refuel();
    const backlog = this.output.sink?.backlog();
    if (backlog) return this.wait(backlog);
    if (!this.isAsync || !budget.signal || budget.elapsed < this.#nextYield) return undefined;
    // Nothing can fire the signal unless the event loop gets a turn.
    this.#nextYield = budget.elapsed + TIME_SLICE;
    return this.wait(new Promise((resolve) => setTimeout(resolve)));
  }

  /** Waits for the host with the clock stopped, or until the render is aborted. A sync render fails. */
  wait<T>(pending: PromiseLike<T>): Promise<T> {
    const { budget } = this;
    // If the render ends first, nobody is left to hear of this promise's failure.
    if (pending instanceof Promise) pending.catch(ignore);
    if (!this.isAsync) {
      throw new LiquidError("async-value", "A promise turned up in a synchronous render", {
        hint: "Use the async form, such as render() for renderSync().",
      });
    }
    this.output.flush();
    budget.throwIfAborted();
    budget.pause();
    const { signal } = budget;
    return new Promise<T>((resolve, reject) => {
      const abort = (): void => reject(abortError(signal as AbortSignal));
      const settle =
        <Result>(finish: (result: Result) => void) =>
        (result: Result): void => {
          signal?.removeEventListener("abort", abort);
          budget.resume();
          finish(result);
        };
      signal?.addEventListener("abort", abort);
      Promise.resolve(pending).then(settle(resolve), settle(reject));
    });
  }

  /** A result from the host, which may be a promise or any other thenable. */
  accept<T>(result: T | PromiseLike<T>): MaybePromise<T> {
    const isPending = typeof (result as Partial<PromiseLike<T>> | null | undefined)?.then === "function";
    return isPending ? this.wait(result as PromiseLike<T>) : (result as T);
  }

  /** Computes a value once in this render. Later calls get it at once, even if it first was a promise. */
  once<T>(owner: object, key: unknown, compute: () => MaybePromise<T>): MaybePromise<T> {
    this.#memos ??= new WeakMap();
    const memos = this.#memos.get(owner) ?? new Map<unknown, unknown>();
    if (memos.has(key)) return memos.get(key) as T;
    this.#memos.set(owner, memos);
    const remember = (value: T): T => {
      memos.set(key, value);
      return value;
    };
    const result = compute();
    return result instanceof Promise ? result.then(remember) : remember(result);
  }

  recall(owner: object, key: unknown): unknown {
    return this.#memos?.get(owner)?.get(key);
  }

  atEnd(cleanUp: () => unknown): void {
    this.#cleanUps ??= [];
    this.#cleanUps.push(cleanUp);
  }

  /** A clean-up that fails must not replace the render's own result. */
  end(): void {
    if (this.#cleanUps)
      for (const cleanUp of this.#cleanUps) new Promise((resolve) => resolve(cleanUp())).catch(ignore);
  }
}

function ignore(): void {}
