// `/products.json` and its kin. Unlike the Ajax API, they have the admin's names, and prices with decimals.
import { imageUrl } from "../drops/ajax.js";
import { ProductDrop } from "../drops/product.js";
import type { Visit } from "../drops/visit.js";
import type { Image, Product } from "../store/records.js";
import { decimalAmount } from "../values/money.js";

const USUAL_PAGE = 30;
const LARGEST_PAGE = 250;

/** The page of a collection that `limit` and `page` ask for. One that does not exist is empty. */
export function feedPage(handle: string, visit: Visit): object[] {
  const { catalog, query } = visit;
  const collection = catalog.collections.get(handle);
  const asked = (name: string, usual: number): number =>
    Math.max(Number.parseInt(query.get(name) ?? "", 10) || usual, 1);
  const [size, page] = [Math.min(asked("limit", USUAL_PAGE), LARGEST_PAGE), asked("page", 1)];
  const products = collection ? catalog.shelfOf(collection).inOrder(collection.defaultOrder) : [];
  return products.slice((page - 1) * size, page * size).map((product) => feedEntry(product, visit));
}

export function feedEntry(product: Product, visit: Visit): object {
  const picture = (image: Image): object => ({
    id: image.id,
    product_id: product.id,
    position: product.images.indexOf(image) + 1,
    alt: image.alt ?? null,
    src: imageUrl(image, visit),
    width: image.width,
    height: image.height,
    variant_ids: product.variants.filter((variant) => variant.image === image).map(({ id }) => id),
  });
  return {
    id: product.id,
    title: product.title,
    handle: product.handle,
    body_html: product.body,
    published_at: product.publishedAt,
    created_at: product.createdAt,
    updated_at: product.updatedAt,
    vendor: product.vendor,
    product_type: product.type,
    tags: product.tags,
    variants: product.variants.map((variant, index) => ({
      id: variant.id,
      product_id: product.id,
      position: index + 1,
      title: variant.title,
      option1: variant.options[0],
      option2: variant.options[1] ?? null,
      option3: variant.options[2] ?? null,
      sku: variant.sku,
      grams: variant.grams,
      requires_shipping: variant.requiresShipping,
      available: variant.available,
      price: decimalAmount(variant.price),
      compare_at_price: variant.compareAtPrice === undefined ? null : decimalAmount(variant.compareAtPrice),
      featured_image: variant.image ? picture(variant.image) : null,
    })),
    images: product.images.map(picture),
    options: visit.drop(ProductDrop, product).options_with_values,
  };
}
