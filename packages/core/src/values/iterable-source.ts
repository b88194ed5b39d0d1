import type { Context } from "../render/context.js";
import type { CollectionSource, Query } from "./collection.js";
import type { MaybePromise } from "./maybe-promise.js";

/** Reads an iterable only as far as a query needs, and keeps its items, for it may not run twice. */
export class IterableSource implements CollectionSource {
  readonly #iterable: Iterable<unknown> | AsyncIterable<unknown>;
  readonly #items: unknown[] = [];
  #iterator: Iterator<unknown> | AsyncIterator<unknown> | undefined;
  #isDone = false;

  constructor(iterable: Iterable<unknown> | AsyncIterable<unknown>) {
    this.#iterable = iterable;
  }

  supports(): boolean {
    return false;
  }

  fetch({ offset, limit = Infinity }: Query, context: Context): MaybePromise<readonly unknown[]> {
    const end = offset + limit;
    const iterable = this.#iterable;
    if (!this.#iterator) context.run.atEnd(() => this.#close());
    if (Symbol.iterator in iterable) {
      this.#iterator ??= iterable[Symbol.iterator]();
      while (this.#needsMore(end)) this.#take((this.#iterator as Iterator<unknown>).next(), context);
      return this.#items.slice(offset, end);
    }
    this.#iterator ??= iterable[Symbol.asyncIterator]();
    return this.#fetchAsync(this.#iterator as AsyncIterator<unknown>, offset, end, context);
  }

  async #fetchAsync(
    iterator: AsyncIterator<unknown>,
    offset: number,
    end: number,
    context: Context,
  ): Promise<unknown[]> {
    while (this.#needsMore(end)) {
      this.#take(await context.run.wait(iterator.next()), context);
    }
    return this.#items.slice(offset, end);
  }

  #needsMore(end: number): boolean {
    return !this.#isDone && this.#items.length < end;
  }

  #take(result: IteratorResult<unknown>, context: Context): void {
    if (result.done) {
      this.#isDone = true;
      return;
    }
    context.reserveItems(this.#items.length + 1);
    context.work(64);
    this.#items.push(result.value);
  }

  /** Lets an unfinished iterator release what it holds, such as a database cursor. */
  #close(): unknown {
    return this.#isDone ? undefined : this.#iterator?.return?.();
  }
}
