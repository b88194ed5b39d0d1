import { Drop } from "@decant/core";

/** Outside `paginate`, Shopify gives only the start of a list. */
const UNPAGINATED = 50;

const listings = new WeakMap<object, Listing>();

/**
 * A list of the store, of which templates see one page: the first, or the one that `paginate` has
 * turned to. Only the items on that page are made. It belongs to one request.
 */
export class Listing<Item = unknown> {
  #window: readonly [offset: number, size: number];
  #items: readonly Item[] | undefined;

  constructor(
    readonly length: number,
    readonly itemAt: (index: number) => Item,
    /** The query parameter that holds its page, which lets several lists on a page turn by themselves. */
    readonly parameter = "page",
    firstSize = UNPAGINATED,
  ) {
    this.#window = [0, firstSize];
  }

  static of<Source, Item>(
    sources: readonly Source[],
    make: (source: Source) => Item,
    firstSize?: number,
  ): Listing<Item> {
    return new Listing(sources.length, (index) => make(sources[index] as Source), "page", firstSize);
  }

  /** The listing of which the value shows a page. */
  static behind(value: unknown): Listing | undefined {
    return listings.get(value as object);
  }

  get items(): readonly Item[] {
    const [offset, size] = this.#window;
    const length = Math.max(0, Math.min(size, this.length - offset));
    this.#items ??= this.#shownBy(Array.from({ length }, (_, index) => this.itemAt(offset + index)));
    return this.#items;
  }

  /** The present page as an object that also knows the `count` of all pages, and may find any item by its handle. */
  asDrop(find?: (handle: string) => unknown): ListDrop {
    return this.#shownBy(new ListDrop(this, find));
  }

  /** Turns to a page, and gives the function that turns back. */
  turnTo(offset: number, size: number): () => void {
    const [window, items] = [this.#window, this.#items];
    [this.#window, this.#items] = [[offset, size], undefined];
    return () => {
      [this.#window, this.#items] = [window, items];
    };
  }

  #shownBy<View extends object>(view: View): View {
    listings.set(view, this);
    return view;
  }
}

/** A symbol keeps it from templates. */
export const AFRESH: unique symbol = Symbol("afresh");

export class ListDrop extends Drop {
  readonly #listing: Listing;
  readonly #find: ((handle: string) => unknown) | undefined;

  constructor(listing: Listing, find: ((handle: string) => unknown) | undefined) {
    super();
    this.#listing = listing;
    this.#find = find;
  }

  override liquidMethodMissing(key: unknown): unknown {
    if (typeof key === "number") return this.#listing.items.at(key);
    if (key === "count") return this.#listing.length;
    if (key === "size") return this.#find ? this.#listing.length : this.#listing.items.length;
    // A resource prints as its handle, and may serve as one.
    return key === "first" || key === "last" ? undefined : this.#find?.(String(key ?? ""));
  }

  /** A render reads the items of one object only once, so another page needs another object. */
  [AFRESH](): ListDrop {
    return this.#listing.asDrop(this.#find);
  }

  [Symbol.iterator](): Iterator<unknown> {
    return this.#listing.items.values();
  }

  override toString(): string {
    return "";
  }
}
