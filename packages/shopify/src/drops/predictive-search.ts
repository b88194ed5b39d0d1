import type { Product } from "../store/records.js";
import { search } from "../store/search.js";
import { encodePart } from "../values/urls.js";
import { CollectionDrop } from "./collection.js";
import { ArticleDrop, PageDrop } from "./content.js";
import { ProductDrop } from "./product.js";
import { limitIn, TYPES, termsOf, typesIn } from "./search-query.js";
import type { Visit } from "./visit.js";

interface Suggestions {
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
