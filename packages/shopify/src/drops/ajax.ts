// The JSON of Shopify's Ajax API, which the `json` filter prints too.

import type { Image } from "../store/records.js";
import { renditionUrl } from "../values/rendition.js";
import type { LineItemDrop } from "./cart.js";
import type { ProductDrop } from "./product.js";
import { RECORD, VISIT } from "./record.js";
import type { VariantDrop } from "./variant.js";
import type { Visit } from "./visit.js";

type Json = Record<string, unknown>;

/** The drop's properties of these names, in this order. */
function fields(drop: ProductDrop | VariantDrop | LineItemDrop, names: string): Json {
  const read = (name: string): unknown =>
    name in drop ? drop[name as keyof typeof drop] : drop.liquidMethodMissing(name);
  return Object.fromEntries(names.split(" ").map((name) => [name, read(name) ?? null]));
}

export function imageUrl(picture: Image | undefined, { address }: Visit): string | null {
  return picture ? renditionUrl({ picture, changes: {}, cdn: `//${address.url.host}/cdn` }) : null;
}

function dimensions({ width = 1, height = 1 }: Image): Json {
  return { aspect_ratio: Math.round((1000 * width) / height) / 1000, height, width };
}

export function featuredImageJson(image: Image | undefined, title: string, visit: Visit): Json | null {
  return image ? { ...dimensions(image), alt: image.alt ?? title, url: imageUrl(image, visit) } : null;
}

export function mediaJson(image: Image, position: number, visit: Visit): Json {
  const preview = { ...dimensions(image), src: imageUrl(image, visit) };
  return { alt: image.alt ?? null, id: image.id, position, preview_image: preview, ...preview, media_type: "image" };
}

export function variantJson(variant: VariantDrop): Json {
  const { product, title } = variant;
  const { image, options } = variant[RECORD];
  const media = image && mediaJson(image, variant.image?.position ?? 1, variant[VISIT]);
  const isDefault = product.has_only_default_variant;
  return {
    ...fields(variant, "id title option1 option2 option3 sku requires_shipping taxable"),
    featured_image: media
      ? { ...media, product_id: product.id, variant_ids: variant.image?.variants.map(({ id }) => id) }
      : null,
    available: variant.available,
    name: isDefault ? product.title : `${product.title} - ${title}`,
    public_title: isDefault ? null : title,
    options,
    ...fields(variant, "price weight compare_at_price inventory_management barcode"),
    ...(media && { featured_media: media }),
    ...fields(variant, "requires_selling_plan selling_plan_allocations quantity_rule"),
  };
}

export function productJson(product: ProductDrop): Json {
  const [{ images, otherMedia }, visit] = [product[RECORD], product[VISIT]];
  return {
    ...fields(
      product,
      "id title handle description published_at created_at vendor type tags price price_min price_max",
    ),
    ...fields(
      product,
      "available price_varies compare_at_price compare_at_price_min compare_at_price_max compare_at_price_varies",
    ),
    variants: product.variants.map(variantJson),
    images: images.map((image) => imageUrl(image, visit)),
    featured_image: imageUrl(images[0], visit),
    options: product.options,
    media: [...images.map((image, index) => mediaJson(image, index + 1, visit)), ...otherMedia],
    ...fields(product, "requires_selling_plan selling_plan_groups content"),
  };
}

/** As `/products/handle.js` gives it. */
export function productResource(product: ProductDrop): Json {
  const { content: _content, ...json } = productJson(product);
  return { ...json, options: product.options_with_values.map((option) => option.toJSON()), url: product.url };
}

export function lineJson(item: LineItemDrop): Json {
  const { product, variant, properties } = item[RECORD];
  const image = variant.image ?? product.images[0];
  const isDefault = item.product.has_only_default_variant;
  return {
    id: item.id,
    properties,
    ...fields(item, "quantity variant_id key title price original_price"),
    discounted_price: item.price,
    ...fields(item, "line_price original_line_price total_discount discounts sku grams vendor taxable product_id"),
    product_has_only_default_variant: isDefault,
    ...fields(item, "gift_card final_price final_line_price url"),
    featured_image: featuredImageJson(image, product.title, item[VISIT]),
    image: imageUrl(image, item[VISIT]),
    handle: product.handle,
    requires_shipping: variant.requiresShipping,
    product_type: product.type,
    product_title: product.title,
    product_description: product.body,
    variant_title: isDefault ? null : variant.title,
    variant_options: variant.options,
    ...fields(item, "options_with_values line_level_discount_allocations line_level_total_discount"),
    ...fields(item.variant, "quantity_rule"),
    has_components: false,
  };
}
