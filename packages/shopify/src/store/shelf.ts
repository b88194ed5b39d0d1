import { memoize } from "@decant/core/values";
import { handleOf } from "../values/urls.js";
import { applyFacets, type Faceting } from "./facets.js";
import type { Product } from "./records.js";
import { distinctNames, groupedBy, sorted } from "./sorting.js";

const KEPT_VIEWS = 32;

/**
 * Some products, with all that takes a pass over them. Each answer is worked out on first use and
 * kept, so that the cost of a page does not grow with the store.
 */
export class Shelf {
  #tags: readonly string[] | undefined;
  #types: readonly string[] | undefined;
  #vendors: readonly string[] | undefined;
  #spellings: ReadonlyMap<string, readonly string[]> | undefined;
  #inStock: Shelf | undefined;
  #soldOut: Shelf | undefined;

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

  get inStock(): Shelf {
    this.#inStock ??= this.#where(({ available }) => available);
    return this.#inStock;
  }

  get soldOut(): Shelf {
    this.#soldOut ??= this.#where(({ available }) => !available);
    return this.#soldOut;
  }

  /** The tags that have this handle. */
  tagsCalled(handle: string): readonly string[] {
    this.#spellings ??= groupedBy(this.tags, handleOf);
    return this.#spellings.get(handle) ?? [];
  }

  readonly besidesType: (type: string) => Shelf = memoize(
    (type) => this.#where((product) => product.type !== type),
    KEPT_VIEWS,
  );

  readonly inOrder: (order: string) => readonly Product[] = memoize(
    (order) => sorted(this.products, order),
    KEPT_VIEWS,
  );

  /** The products that have all of these tags, which are handles with `+` between them. */
  readonly tagged: (handles: string) => Shelf = memoize((handles) => {
    const wanted = handles.split("+").map((handle) => this.tagsCalled(handle));
    return this.#where(({ tags }) => wanted.every((spellings) => spellings.some((tag) => tags.includes(tag))));
  }, KEPT_VIEWS);

  readonly #filtered = memoize((filters) => {
    const { products, ...rest } = applyFacets(this.products, new URLSearchParams(filters));
    return { ...rest, shelf: new Shelf(products) };
  }, KEPT_VIEWS);

  /** The products that the query's filters leave, and the filters that are on offer. */
  filtered(query: URLSearchParams): Omit<Faceting, "products"> & { readonly shelf: Shelf } {
    return this.#filtered(String(new URLSearchParams([...query].filter(([name]) => name.startsWith("filter.")))));
  }

  #where(test: (product: Product) => boolean): Shelf {
    return new Shelf(this.products.filter(test));
  }
}
