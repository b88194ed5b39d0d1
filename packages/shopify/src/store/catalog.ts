import { memoize } from "@decant/core/values";
import type { Article, Blog, Collection, Image, Menu, Page, Product, Store, Variant } from "./records.js";
import { search } from "./search.js";
import { Shelf } from "./shelf.js";
import { compareNames, groupedBy } from "./sorting.js";

function byHandle<T extends { readonly handle: string }>(items: readonly T[]): ReadonlyMap<string, T> {
  return new Map(items.map((item) => [item.handle, item]));
}

/** A store with its indexes. */
export class Catalog {
  readonly products: ReadonlyMap<string, Product>;
  /** With `all`, unless the store has its own of that name. */
  readonly collections: ReadonlyMap<string, Collection>;
  readonly collectionsByTitle: readonly Collection[];
  readonly blogs: ReadonlyMap<string, Blog>;
  /** By `blog/article`. */
  readonly articles: ReadonlyMap<string, Article>;
  readonly pages: ReadonlyMap<string, Page>;
  readonly policies: ReadonlyMap<string, Page>;
  readonly menus: ReadonlyMap<string, Menu>;
  readonly everything: Shelf;
  readonly #shelves = new WeakMap<readonly Product[], Shelf>();
  #productsById: Map<string, Product> | undefined;
  #variants: Map<string, readonly [Product, Variant]> | undefined;
  #memberships: Map<Product, Collection[]> | undefined;
  #images: Map<string, Image> | undefined;

  constructor(readonly store: Store) {
    this.products = byHandle(store.products);
    this.collections = byHandle([madeUpCollection("all", "Products", store.products), ...store.collections]);
    this.collectionsByTitle = store.collections.toSorted((one, other) => compareNames(one.title, other.title));
    this.blogs = byHandle(store.blogs);
    this.articles = new Map(
      store.blogs.flatMap(({ articles }) => articles).map((item) => [`${item.blogHandle}/${item.handle}`, item]),
    );
    this.pages = byHandle(store.pages);
    this.policies = byHandle(store.policies);
    this.menus = byHandle(store.menus);
    this.everything = this.shelfOf(store);
  }

  shelfOf({ products }: { readonly products: readonly Product[] }): Shelf {
    const shelf = this.#shelves.get(products) ?? new Shelf(products);
    this.#shelves.set(products, shelf);
    return shelf;
  }

  readonly searchProducts: (terms: string) => Shelf = memoize(
    (terms) => new Shelf(search(this.store.products, terms)),
    32,
  );

  readonly withVendor = this.#finder("vendor");
  readonly withType = this.#finder("type");

  productWithId(id: string): Product | undefined {
    this.#productsById ??= new Map(this.store.products.map((product) => [String(product.id), product]));
    return this.#productsById.get(id);
  }

  variantWithId(id: string): readonly [Product, Variant] | undefined {
    this.#variants ??= new Map(
      this.store.products.flatMap((product) =>
        product.variants.map((variant) => [String(variant.id), [product, variant]] as const),
      ),
    );
    return this.#variants.get(id);
  }

  collectionsOf(product: Product): readonly Collection[] {
    if (!this.#memberships) {
      this.#memberships = new Map(this.store.products.map((each) => [each, []]));
      for (const collection of this.store.collections)
        for (const member of collection.products) this.#memberships.get(member)?.push(collection);
    }
    return this.#memberships.get(product) ?? [];
  }

  imageAt(src: string): Image | undefined {
    const { products, collections } = this.store;
    this.#images ??= new Map(
      [
        ...products.flatMap(({ images }) => images),
        ...[...collections, ...this.articles.values()].flatMap(({ image }) => image ?? []),
      ].map((image) => [image.src, image]),
    );
    return this.#images.get(src);
  }

  #finder(key: "vendor" | "type"): (name: string) => readonly Product[] {
    let groups: ReadonlyMap<string, readonly Product[]> | undefined;
    return (name) => {
      groups ??= groupedBy(this.store.products, (product) => product[key].toLowerCase());
      return groups.get(name.toLowerCase()) ?? [];
    };
  }
}

/** One that Shopify has without being asked. It has no id. */
export function madeUpCollection(handle: string, title: string, products: readonly Product[]): Collection {
  return {
    given: {},
    metafields: new Map(),
    id: 0,
    handle,
    title,
    body: "",
    templateSuffix: undefined,
    publishedAt: new Date(0),
    createdAt: new Date(0),
    updatedAt: new Date(0),
    image: undefined,
    products,
    defaultOrder: "title-ascending",
  };
}
