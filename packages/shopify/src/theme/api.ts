// The JSON that the Ajax API gives for a GET request.
import { featuredImageJson, imageUrl, productResource } from "../drops/ajax.js";
import { predictiveSearch } from "../drops/predictive-search.js";
import { ProductDrop } from "../drops/product.js";
import { recommendations } from "../drops/recommendations.js";
import { RECORD } from "../drops/record.js";
import { decimalAmount } from "../values/money.js";
import { feedEntry, feedPage } from "./product-feed.js";
import { jsonResponse } from "./responses.js";
import type { Shopper } from "./shopper.js";

export function apiResponse(shopper: Shopper): Response | undefined {
  const { catalog, address, query } = shopper;
  const [, handle, extension] = /^(?:\/collections\/[^/]+)?\/products\/([^/]+)\.(js|json)$/.exec(address.path) ?? [];
  const product = handle === undefined ? undefined : catalog.products.get(handle);
  if (product && extension === "js") return jsonResponse(productResource(shopper.drop(ProductDrop, product)));
  if (product) return jsonResponse({ product: feedEntry(product, shopper) });
  const [isFeed, listed = "all"] = /^(?:\/collections\/([^/]+))?\/products\.json$/.exec(address.path) ?? [];
  if (isFeed) return jsonResponse({ products: feedPage(listed, shopper) });
  if (/^\/cart\.js(?:on)?$/.test(address.path)) return jsonResponse(shopper.cart());
  if (address.path === "/search/suggest.json") return jsonResponse({ resources: { results: suggestions(shopper) } });
  if (address.path !== "/recommendations/products.json") return undefined;
  const { performed, intent, products } = recommendations(
    catalog.productWithId(query.get("product_id") ?? ""),
    shopper,
  );
  const missing = { status: 404, message: "Product not found", description: "No product has that product_id" };
  return performed ? jsonResponse({ intent, products: products.map(productResource) }) : jsonResponse(missing, 404);
}

function suggestions(shopper: Shopper): object {
  const { types, resources } = predictiveSearch(shopper);
  const summary = (drop: (typeof resources)["products" | "collections" | "pages" | "articles"][number]): object => {
    const { id, handle, title, body, publishedAt } = drop[RECORD];
    return { id, handle, title, body, url: drop.url, published_at: publishedAt };
  };
  const products = resources.products.map((drop) => {
    const { available, tags, type, vendor, images, title } = drop[RECORD];
    const prices = (["price", "price_min", "price_max", "compare_at_price_min", "compare_at_price_max"] as const).map(
      (name) => [name, decimalAmount(drop[name])],
    );
    const pictures = {
      image: imageUrl(images[0], shopper),
      featured_image: featuredImageJson(images[0], title, shopper),
    };
    return {
      ...summary(drop),
      available,
      tags,
      type,
      vendor,
      variants: [],
      ...Object.fromEntries(prices),
      ...pictures,
    };
  });
  return {
    ...(types.includes("query") && { queries: resources.queries }),
    ...(types.includes("product") && { products }),
    ...(types.includes("collection") && { collections: resources.collections.map(summary) }),
    ...(types.includes("page") && { pages: resources.pages.map(summary) }),
    ...(types.includes("article") && { articles: resources.articles.map(summary) }),
  };
}
