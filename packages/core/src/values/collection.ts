import type { Context } from "../render/context.js";
import { after, type MaybePromise } from "./maybe-promise.js";

/** Never an object that a source could mistake for an operator. Other conditions are tested in memory. */
export type QueryValue = string | number | bigint | boolean | Date;

/** What a template asks of a data source: filter, then sort, then skip and take. */
export interface Query {
  /** All must hold. Without a `value`, the property must be neither nil nor false. */
  readonly where: readonly { readonly property: string; readonly value?: QueryValue }[];
  /** Ascending, with nil last. The first property decides first. */
  readonly sort: readonly string[];
  readonly offset: number;
  readonly limit: number | undefined;
}

/** Property names and values in a query come from the template: treat them as untrusted text. */
export interface CollectionSource {
  fetch(query: Query, context: Context): MaybePromise<readonly unknown[]>;
  /** How many items match `query.where`. Without it, they are fetched and counted. */
  count?(query: Query, context: Context): MaybePromise<number>;
  /** Whether the source can filter and sort this way. If not, the engine does it in memory. */
  supports?(query: Query): boolean;
}

const EVERYTHING: Query = { where: [], sort: [], offset: 0, limit: undefined };

/** A list that stays in its data source until a template needs its items. Refining one is free. */
export class Collection {
  readonly #source: CollectionSource;
  #query = EVERYTHING;
  /** The same for equal queries. */
  #key = "";

  constructor(source: CollectionSource) {
    this.#source = source;
  }

  /** The matching items, or undefined if the source cannot select them. */
  where(property: string, value?: unknown): Collection | undefined {
    if (value !== undefined && !isQueryValue(value)) return undefined;
    const condition = value === undefined ? { property } : { property, value };
    return this.#refine({ where: [...this.#query.where, condition] });
  }

  /** Sorting is stable, so the latest property decides first. */
  sort(property: string): Collection | undefined {
    return this.#refine({ sort: [property, ...this.#query.sort.filter((earlier) => earlier !== property)] });
  }

  /** The items as the source gave them. One render sends each query once. */
  fetch(context: Context, offset = 0, count?: number): MaybePromise<readonly unknown[]> {
    if (count === 0 || offset > Number.MAX_SAFE_INTEGER) return [];
    const limit = count !== undefined && offset + count <= Number.MAX_SAFE_INTEGER ? count : undefined;
    context.work(this.#key.length);
    const all = context.run.recall(this.#source, `all${this.#key}`) as readonly unknown[] | undefined;
    if (all) return offset === 0 && limit === undefined ? all : all.slice(offset, offset + (limit ?? all.length));
    const key = offset === 0 && limit === undefined ? "all" : `${offset} ${limit}`;
    return context.run.once(this.#source, key + this.#key, () =>
      after(context.run.accept(this.#source.fetch({ ...this.#query, offset, limit }, context)), (items) => {
        context.allocateItems(items.length);
        return items;
      }),
    );
  }

  size(context: Context): MaybePromise<number> {
    const source = this.#source;
    const { count } = source;
    if (!count || context.run.recall(source, `all${this.#key}`))
      return after(this.fetch(context), (items) => items.length);
    return context.run.once(source, `size${this.#key}`, () =>
      context.run.accept(count.call(source, this.#query, context)),
    );
  }

  #refine(change: Partial<Query>): Collection | undefined {
    const query = { ...this.#query, ...change };
    if (this.#source.supports?.(query) === false) return undefined;
    const refined = new Collection(this.#source);
    refined.#query = query;
    refined.#key = JSON.stringify([query.sort, query.where.map(({ property, value }) => [property, valueKey(value)])]);
    return refined;
  }
}

function isQueryValue(value: unknown): value is QueryValue {
  return value instanceof Date || ["string", "number", "bigint", "boolean"].includes(typeof value);
}

function valueKey(value: QueryValue | undefined): string {
  return `${typeof value} ${value?.valueOf()}`;
}
