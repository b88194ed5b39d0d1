import type { Collection, Product } from "../store/records.js";
import type { Shelf } from "../store/shelf.js";
import { PRODUCT_ORDERS } from "../store/sorting.js";
import { Listing } from "../values/listing.js";
import { ImageDrop } from "../values/picture.js";
import { filterDrops } from "./filters.js";
import { ProductDrop } from "./product.js";
import { RECORD, ResourceDrop, VISIT } from "./record.js";
import type { Visit } from "./visit.js";

const SORT_OPTIONS = [...PRODUCT_ORDERS].map(([value, [name]]) => ({ name, value }));
/** Shopify lists no more of a collection's tags, types or vendors. */
export const MOST_NAMES = 1000;

/** What the URL of a collection's own page asks of it. */
export interface Narrowing {
  readonly query: URLSearchParams;
  /** Handles with `+` between them. */
  readonly tags?: string | undefined;
  /** The product whose page this is. */
  readonly product?: Product;
}

export class CollectionDrop extends ResourceDrop<Collection> {
  readonly #narrowing: Narrowing;
  readonly #whole: Shelf;
  #view: ReturnType<Shelf["filtered"]> | undefined;
  #listing: Listing<ProductDrop> | undefined;
  #filters: readonly object[] | undefined;

  constructor(collection: Collection, visit: Visit, narrowing: Narrowing = { query: new URLSearchParams() }) {
    super(collection, visit);
    this.#narrowing = narrowing;
    this.#whole = visit.catalog.shelfOf(collection);
  }

  get #filtered(): ReturnType<Shelf["filtered"]> {
    const { tags, query } = this.#narrowing;
    this.#view ??= (tags ? this.#whole.tagged(tags) : this.#whole).filtered(query);
    return this.#view;
  }

  /** A collection that is only mentioned on a page needs no pass over its variants. */
  get #shelf(): Shelf {
    const { tags, query } = this.#narrowing;
    return tags || query.size > 0 ? this.#filtered.shelf : this.#whole;
  }

  get #ordered(): readonly Product[] {
    return this.#shelf.inOrder(this.sort_by ?? this.default_sort_by);
  }

  get url(): string {
    return (this[RECORD].given.url as string | undefined) ?? this[VISIT].url("collections", this.handle);
  }

  get description(): string {
    return this[RECORD].body;
  }

  get image(): ImageDrop | undefined {
    const { image, title } = this[RECORD];
    return image && new ImageDrop({ ...image, alt: image.alt ?? title });
  }

  get featured_image(): ImageDrop | undefined {
    return this.image ?? this.#product(this.#whole.inOrder(this.default_sort_by)[0])?.featured_image;
  }

  get products(): readonly ProductDrop[] {
    this.#listing ??= Listing.of(this.#ordered, (product) => this[VISIT].drop(ProductDrop, product));
    return this.#listing.items;
  }

  get products_count(): number {
    return this.#shelf.products.length;
  }

  get all_products_count(): number {
    return this.#whole.products.length;
  }

  get tags(): readonly string[] {
    return this.#shelf.tags.slice(0, MOST_NAMES);
  }

  get all_tags(): readonly string[] {
    return this.#whole.tags.slice(0, MOST_NAMES);
  }

  get all_types(): readonly string[] {
    return this.#whole.types.slice(0, MOST_NAMES);
  }

  get all_vendors(): readonly string[] {
    return this.#whole.vendors.slice(0, MOST_NAMES);
  }

  get filters(): readonly object[] {
    this.#filters ??= filterDrops(this.#filtered, this[VISIT]);
    return this.#filters;
  }

  get sort_options(): readonly object[] {
    return SORT_OPTIONS;
  }

  get sort_by(): string | undefined {
    const order = this.#narrowing.query.get("sort_by") ?? "";
    return PRODUCT_ORDERS.has(order) ? order : undefined;
  }

  get default_sort_by(): string {
    return this[RECORD].defaultOrder;
  }

  get next_product(): ProductDrop | undefined {
    return this.#neighbour(1);
  }

  get previous_product(): ProductDrop | undefined {
    return this.#neighbour(-1);
  }

  #neighbour(step: number): ProductDrop | undefined {
    const index = this.#ordered.indexOf(this.#narrowing.product as Product);
    return index === -1 ? undefined : this.#product(this.#ordered[index + step]);
  }

  #product(product: Product | undefined): ProductDrop | undefined {
    return product && this[VISIT].drop(ProductDrop, product);
  }
}
