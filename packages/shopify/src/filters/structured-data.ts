import { type Context, defineFilter, type FilterDefinition, LiquidError, type MaybePromise } from "@decant/core";
import { after, mapEach } from "@decant/core/values";
import { type Site, siteOf } from "../render/site.js";
import { withoutTags } from "../values/html.js";
import { decimalAmount } from "../values/money.js";
import { pictureOf } from "../values/picture.js";
import { renditionUrl } from "../values/rendition.js";
import { read } from "../values/shape.js";
import { isoTime } from "./dates.js";
import { toJson } from "./json.js";

const SCHEMA = "http://schema.org/";
const KIND = { variants: "boolean", author: "boolean", products_count: "boolean", item_count: "boolean" } as const;

const PRODUCT = {
  id: "text",
  title: "text",
  url: "text",
  vendor: "text",
  type: "text",
  description: "text",
  featured_image: "any",
  variants: [
    {
      id: "text",
      title: "text",
      price: "number",
      available: "boolean",
      sku: "text",
      barcode: "text",
      featured_image: "any",
    },
  ],
} as const;

const ARTICLE = {
  title: "text",
  url: "text",
  content: "text",
  excerpt: "text",
  author: "text",
  image: "any",
  published_at: "any",
  updated_at: "any",
} as const;

/** JSON would hold `undefined` as null. */
function present(fields: Readonly<Record<string, unknown>>): object {
  return Object.fromEntries(Object.entries(fields).filter(([, value]) => value !== undefined));
}

function imageUrl(image: unknown, { cdn, origin }: Site, context: Context): MaybePromise<string | undefined> {
  return after(pictureOf(image, context), (picture) => {
    const url = picture && renditionUrl({ picture, changes: { width: "1920" }, cdn });
    return url?.startsWith("//") ? (/^\w+:/.exec(origin)?.[0] ?? "https:") + url : url;
  });
}

function productData(value: unknown, site: Site, context: Context): MaybePromise<object> {
  return after(read(value, PRODUCT, context), (product) => {
    const path = product.url.split("?")[0];
    const pictures = [product, ...product.variants].map(({ featured_image: image }) => image ?? product.featured_image);
    return after(
      mapEach(pictures, (image) => imageUrl(image, site, context)),
      ([image, ...images]) => {
        const variants = product.variants.map((variant, index) => {
          const url = `${path}?variant=${variant.id}`;
          const offers = {
            "@id": `${url}#offer`,
            "@type": "Offer",
            availability: SCHEMA + (variant.available ? "InStock" : "OutOfStock"),
            price: decimalAmount(variant.price ?? 0),
            priceCurrency: site.currency,
            url: site.origin + url,
          };
          const name = `${product.title} - ${variant.title}`;
          return {
            "@id": `${url}#variant`,
            "@type": "Product",
            gtin: variant.barcode || undefined,
            image: images[index],
            name,
            offers,
            sku: variant.sku || undefined,
          };
        });
        const only = variants.length > 1 ? undefined : variants[0];
        return present({
          "@context": SCHEMA,
          "@id": `${path}#product`,
          "@type": variants.length > 1 ? "ProductGroup" : "Product",
          brand: { "@type": "Brand", name: product.vendor },
          category: product.type,
          description: withoutTags(product.description),
          gtin: only?.gtin,
          ...(variants.length > 1 ? { hasVariant: variants.map(present) } : { image }),
          name: product.title,
          ...(variants.length > 1 ? { productGroupID: product.id } : { offers: only?.offers, sku: only?.sku }),
          url: site.origin + path,
        });
      },
    );
  });
}

function articleData(value: unknown, site: Site, context: Context): MaybePromise<object> {
  return after(read(value, ARTICLE, context), (article) =>
    after(imageUrl(article.image, site, context), (image) =>
      present({
        "@context": SCHEMA,
        "@id": `${article.url}#article`,
        "@type": "Article",
        mainEntityOfPage: { "@type": "WebPage", "@id": site.origin + article.url },
        articleBody: withoutTags(article.content),
        headline: article.title,
        description: withoutTags(article.excerpt) || undefined,
        image,
        datePublished: isoTime(article.published_at, context),
        dateModified: isoTime(article.updated_at, context),
        author: { "@type": "Person", name: article.author },
        publisher: { "@type": "Organization", name: site.name },
      }),
    ),
  );
}

export const structuredData: FilterDefinition = defineFilter({
  name: "structured_data",
  description: "A product or an article as schema.org JSON-LD. A product with several variants is a `ProductGroup`.",
  example: ["{{ product | structured_data }}", ""],
  input: "any",
  returns: "string",
  safety: "escapes",
  apply: (value, context) =>
    after(read(value, KIND, context), ({ variants, author }) => {
      if (!variants && !author) return "";
      const data = after(siteOf(context), (site) => (variants ? productData : articleData)(value, site, context));
      return after(data, (settled) => toJson(settled, context));
    }),
});

const VIEWED = {
  ...KIND,
  id: "any",
  title: "text",
  handle: "text",
  products_count: "any",
  item_count: "number",
  total_price: "number",
  selected_variant: { id: "any", title: "text" },
  options_with_values: "any",
} as const;

export const standardEventData: FilterDefinition = defineFilter({
  name: "standard_event_data",
  description:
    "The JSON of the `view` event for a product, a collection or a cart. A stand-in for a selected variant or a cart with items, of which it gives only the main facts.",
  example: ["{{ product | standard_event_data: 'view' }}", ""],
  input: "any",
  parameters: [
    { name: "event", type: "string" },
    { name: "options", type: "keywords", keys: [{ name: "context", type: "string", optional: true }] },
  ],
  returns: "string",
  safety: "escapes",
  apply(value, event, options, context) {
    if (event !== "view") throw new LiquidError("invalid-argument", "The only event is 'view'");
    return after(read(value, VIEWED, context), ({ id = null, title, handle, selected_variant: variant, ...viewed }) => {
      const where = options.context || null;
      if (viewed.products_count !== undefined)
        return toJson({ collection: { id, handle, productsCount: viewed.products_count } }, context);
      if (viewed.item_count !== undefined) {
        const cart = {
          totalQuantity: viewed.item_count,
          cost: { totalAmount: { amount: decimalAmount(viewed.total_price ?? 0) } },
        };
        return toJson({ context: where, cart: viewed.item_count > 0 ? cart : null }, context);
      }
      if (!viewed.variants) return "";
      const chosen = read(
        variant.id === undefined ? null : viewed.options_with_values,
        [{ name: "text", selected_value: "text" }],
        context,
      );
      return after(chosen, (list) => {
        const selectedOptions = list.map(({ name, selected_value: selected }) => ({ name, value: selected }));
        const product = { id, title, handle, selectedVariant: variant.id === undefined ? null : variant };
        return toJson({ product, context: where, selectedOptions }, context);
      });
    });
  },
});
