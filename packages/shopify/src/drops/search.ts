import { Drop } from "@decant/core";
import type { Catalog } from "../store/catalog.js";
import type { Product } from "../store/records.js";
import { search } from "../store/search.js";
import { PRODUCT_ORDERS } from "../store/sorting.js";
import { Listing } from "../values/listing.js";
import { encodePart } from "../values/urls.js";
import { CollectionDrop } from "./collection.js";
import { ArticleDrop, PageDrop } from "./content.js";
import { filterDrops } from "./filters.js";
import { ProductDrop } from "./product.js";
import type { Visit } from "./visit.js";

const TYPES = ["article", "page", "product"];
const SORT_OPTIONS = [
  { name: "Relevance", value: "relevance" },
  ...["price-ascending", "price-descending"].map((value) => ({ name: PRODUCT_ORDERS.get(value)?.[0], value })),
];
const MOST_SUGGESTIONS = 10;

function termsOf({ query }: Visit): string {
  return (query.get("q") ?? "").slice(0, 1000).trim();
}

function typesIn(list: string | null, known: readonly string[], usual = known): readonly string[] {
  const asked = known.filter((type) => list?.split(",").includes(type));
  return asked.length > 0 ? asked : usual;
}

function limitIn(given: string | null): number {
  return Math.min(Math.max(Number.parseInt(given ?? "", 10) || MOST_SUGGESTIONS, 1), MOST_SUGGESTIONS);
}

export class SearchDrop extends Drop {
  readonly terms: string;
  readonly performed: boolean;
  readonly types: readonly string[];
  readonly sort_by: string | undefined;
  readonly default_sort_by = "relevance";
  readonly sort_options = SORT_OPTIONS;
  readonly results_count: number;
  readonly filters: readonly object[];
  readonly #listing: Listing;

  constructor(visit: Visit) {
    super();
    const { catalog, query } = visit;
    this.terms = termsOf(visit);
    this.performed = this.terms !== "";
    this.types = typesIn(query.get("type"), TYPES);
    this.sort_by = SORT_OPTIONS.find(({ value }) => value === query.get("sort_by"))?.value;
    const matches = catalog.searchProducts(this.types.includes("product") ? this.terms : "");
    const view = matches.filtered(query);
    const products = view.shelf.inOrder(this.sort_by ?? "");
    // Filters are about products, so using one hides all else.
    const wants = (type: string): boolean =>
      this.types.includes(type) && ![...query].some(([name, value]) => name.startsWith("filter.") && value);
    const others = [
      ...(wants("article")
        ? search([...catalog.articles.values()], this.terms).map((article) => visit.drop(ArticleDrop, article))
        : []),
      ...(wants("page") ? search(catalog.store.pages, this.terms).map((page) => visit.drop(PageDrop, page)) : []),
    ];
    this.results_count = products.length + others.length;
    this.filters = matches.products.length > 0 ? filterDrops(view, visit) : [];
    this.#listing = new Listing(
      this.results_count,
      (index) => others[index - products.length] ?? visit.drop(ProductDrop, products[index] as Product),
    );
  }

  get results(): readonly unknown[] {
    return this.#listing.items;
  }
}

export interface Suggestions {
  readonly queries: readonly { readonly text: string; readonly styled_text: string; readonly url: string }[];
  readonly products: readonly ProductDrop[];
  readonly collections: readonly CollectionDrop[];
  readonly pages: readonly PageDrop[];
  readonly articles: readonly ArticleDrop[];
}

export interface PredictiveSearch {
  readonly performed: boolean;
  readonly terms: string;
  readonly types: readonly string[];
  readonly resources: Suggestions;
}

export function predictiveSearch(visit: Visit): PredictiveSearch {
  const { catalog, query } = visit;
  const terms = termsOf(visit);
  const types = typesIn(query.get("resources[type]"), [...TYPES, "collection", "query"]);
  const limit = limitIn(query.get("resources[limit]"));
  let left = limit;
  const take = <Item>(type: string, items: readonly Item[]): Item[] => {
    const taken = types.includes(type) ? items.slice(0, left) : [];
    if (query.get("resources[limit_scope]") !== "each") left -= taken.length;
    return taken;
  };

  const found = catalog.searchProducts(terms);
  const unavailable = query.get("resources[options][unavailable_products]");
  const shelves =
    unavailable === "show" ? [found] : unavailable === "hide" ? [found.inStock] : [found.inStock, found.soldOut];
  const products = shelves.flatMap((shelf) => shelf.products.slice(0, limit));
  const resources = {
    products: take("product", products).map((product) => visit.drop(ProductDrop, product)),
    queries: take("query", completions(terms.toLowerCase(), found.products, visit)),
    collections: take("collection", search(catalog.store.collections, terms)).map((item) =>
      visit.drop(CollectionDrop, item),
    ),
    pages: take("page", search(catalog.store.pages, terms)).map((page) => visit.drop(PageDrop, page)),
    articles: take("article", search([...catalog.articles.values()], terms)).map((article) =>
      visit.drop(ArticleDrop, article),
    ),
  };
  return { performed: terms !== "", terms, types, resources };
}

/** The words of titles that start as the terms do. They are letters and digits only, and need no escaping. */
function completions(start: string, products: readonly Product[], { address }: Visit): Suggestions["queries"] {
  const words = products.slice(0, 100).flatMap(({ title }) => title.toLowerCase().match(/[\p{L}\p{N}]+/gu) ?? []);
  return [...new Set(words.filter((word) => word.startsWith(start)))].map((text) => ({
    text,
    styled_text: `<mark>${start}</mark><span>${text.slice(start.length)}</span>`,
    url: `${address.root}/search?q=${encodePart(text)}`,
  }));
}

export interface Recommendations {
  readonly performed: boolean;
  readonly "performed?": boolean;
  readonly intent: string;
  readonly products: readonly ProductDrop[];
  readonly products_count: number;
}

/** Related products are those of the same type, and complementary ones those of other types by the same vendor. */
function candidatesFor({ type, vendor }: Product, intent: string, catalog: Catalog): readonly Product[] {
  if (intent === "related") return catalog.shelfOf({ products: catalog.withType(type) }).inStock.products;
  return catalog.shelfOf({ products: catalog.withVendor(vendor) }).inStock.besidesType(type).products;
}

export function recommendations(product: Product | undefined, visit: Visit): Recommendations {
  const { catalog, query } = visit;
  const intent = query.get("intent") === "complementary" ? "complementary" : "related";
  const limit = limitIn(query.get("limit"));
  const candidates = product ? candidatesFor(product, intent, catalog).slice(0, limit + 1) : [];
  const products = candidates.filter((each) => each !== product).slice(0, limit);
  const performed = product !== undefined;
  return {
    performed,
    "performed?": performed,
    intent,
    products: products.map((each) => visit.drop(ProductDrop, each)),
    products_count: products.length,
  };
}
