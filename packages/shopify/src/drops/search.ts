import { Drop } from "@decant/core";
import type { Product } from "../store/records.js";
import { search } from "../store/search.js";
import { PRODUCT_ORDERS } from "../store/sorting.js";
import { Listing } from "../values/listing.js";
import { ArticleDrop, PageDrop } from "./content.js";
import { filterDrops } from "./filters.js";
import { ProductDrop } from "./product.js";
import { TYPES, termsOf, typesIn } from "./search-query.js";
import type { Visit } from "./visit.js";

const SORT_OPTIONS = [
  { name: "Relevance", value: "relevance" },
  ...["price-ascending", "price-descending"].map((value) => ({ name: PRODUCT_ORDERS.get(value)?.[0], value })),
];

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
