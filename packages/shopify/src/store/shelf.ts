import { memoize } from "@decant/core/values";
import { handleOf } from "../values/urls.js";
import { applyFacets, type Faceting } from "./facets.js";
import type { Product } from "./records.js";
import { distinctNames, sorted } from "./sorting.js";

const KEPT_VIEWS = 32;

/**
 * Some products, with all that takes a pass over them. Each answer is worked out on first use and
 * kept, so that the cost of a page does not grow with the store.
 */
export class Shelf {
  #tags: readonly string[] | undefined;
  #types: readonly string[] | undefined;
  #vendors: readonly string[] | undefined;

  constructor(readonly products: readonly Product[]) {}

  get tags(): readonly string[] {
    this.#tags ??= distinctNames(this.products.flatMap(({ tags }) => tags));
    return this.#tags;
  }

  get types(): readonly string[] {
    this.#types ??= distinctNames(this.products.map(({ type }) => type));
    return this.#types;
  }

  get vendors(): readonly string[] {
    this.#vendors ??= distinctNames(this.products.map(({ vendor }) => vendor));
    return this.#vendors;
  }

  readonly inOrder: (order: string) => readonly Product[] = memoize(
    (order) => sorted(this.products, order),
    KEPT_VIEWS,
  );

  /** The products that have all of these tags, which are handles with `+` between them. */
  readonly tagged: (handles: string) => Shelf = memoize((handles) => {
    const wanted = handles.split("+").map((handle) => this.tags.filter((tag) => handleOf(tag) === handle));
    return this.where(({ tags }) => wanted.every((spellings) => spellings.some((tag) => tags.includes(tag))));
  }, KEPT_VIEWS);

  readonly #filtered = memoize((filters) => {
    const { products, ...rest } = applyFacets(this.products, new URLSearchParams(filters));
    return { ...rest, shelf: new Shelf(products) };
  }, KEPT_VIEWS);

  /** The products that the query's filters leave, and the filters that are on offer. */
  filtered(query: URLSearchParams): Omit<Faceting, "products"> & { readonly shelf: Shelf } {
    return this.#filtered(String(new URLSearchParams([...query].filter(([name]) => name.startsWith("filter.")))));
  }

  where(test: (product: Product) => boolean): Shelf {
    return new Shelf(this.products.filter(test));
  }
}
