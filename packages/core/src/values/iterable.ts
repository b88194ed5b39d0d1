import type { Context } from "../render/context.js";
import { Collection, type CollectionSource, type Query } from "./collection.js";
import type { MaybePromise } from "./maybe-promise.js";

/** The value as a collection, if it is one or any sync or async iterable other than an array or a Map. */
export function asCollection(value: unknown, context: Context): Collection | undefined {
  if (typeof value !== "object" || value === null || Array.isArray(value)) return undefined;
  if (value instanceof Collection) return value;
  if (!(Symbol.iterator in value || Symbol.asyncIterator in value) || value instanceof Map) return undefined;
  return collectionOf(value as Iterable<unknown>, context);
}

function collectionOf(iterable: Iterable<unknown>, context: Context): Collection {
  return context.run.once(iterable, "items", () => new Collection(new IterableSource(iterable))) as Collection;
}

/** Reads an iterable only as far as a query needs, and keeps its items, for it may not run twice. */
class IterableSource implements CollectionSource {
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
