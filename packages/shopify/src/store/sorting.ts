import type { Product } from "./records.js";

type Comparison = (one: Product, other: Product) => number;

let collator: Intl.Collator | undefined;

export function compareNames(one: string, other: string): number {
  collator ??= new Intl.Collator("en", { numeric: true });
  return collator.compare(one, other);
}

const byTitle: Comparison = (one, other) => compareNames(one.title, other.title);
const byPrice: Comparison = (one, other) => one.price - other.price;
const byAge: Comparison = (one, other) => Number(one.createdAt) - Number(other.createdAt);
const reversed =
  (compare: Comparison): Comparison =>
  (one, other) =>
    compare(other, one);

/** The values of `sort_by`. A store has no sales, so its best sellers are in the order in which it lists them. */
export const PRODUCT_ORDERS: ReadonlyMap<string, readonly [name: string, compare?: Comparison]> = new Map([
  ["manual", ["Featured"]],
  ["best-selling", ["Best selling"]],
  ["title-ascending", ["Alphabetically, A-Z", byTitle]],
  ["title-descending", ["Alphabetically, Z-A", reversed(byTitle)]],
  ["price-ascending", ["Price, low to high", byPrice]],
  ["price-descending", ["Price, high to low", reversed(byPrice)]],
  ["created-ascending", ["Date, old to new", byAge]],
  ["created-descending", ["Date, new to old", reversed(byAge)]],
]);

export function sorted(products: readonly Product[], order: string): readonly Product[] {
  const compare = PRODUCT_ORDERS.get(order)?.[1];
  return compare ? products.toSorted(compare) : products;
}

export function distinctNames(names: readonly string[]): string[] {
  return [...new Set(names)].filter(Boolean).sort(compareNames);
}

export function groupedBy<Item>(items: readonly Item[], keyOf: (item: Item) => string): Map<string, Item[]> {
  const groups = new Map<string, Item[]>();
  for (const item of items) {
    const key = keyOf(item);
    const group = groups.get(key);
    if (group) group.push(item);
    else groups.set(key, [item]);
  }
  return groups;
}
