import type { Catalog } from "../store/catalog.js";
import type { Product } from "../store/records.js";
import { ProductDrop } from "./product.js";
import { limitIn } from "./search-query.js";
import type { Visit } from "./visit.js";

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
