import { Drop } from "@decant/core";
import { float } from "@decant/core/values";
import { DEFAULT_SIDE } from "../store/read-values.js";
import type { Fields, Metafield } from "../store/records.js";
import { colorValue } from "../values/color.js";
import { Listing } from "../values/listing.js";
import { ImageDrop } from "../values/picture.js";
import { TextDrop } from "../values/text-drop.js";
import { encodePath, isAbsolute, stableNumber } from "../values/urls.js";
import { CollectionDrop } from "./collection.js";
import { PageDrop } from "./content.js";
import { ProductDrop, VARIANT } from "./product.js";
import type { Visit } from "./visit.js";

export function metafieldDrops(fields: Fields, visit: Visit): Record<string, MetafieldDrop> {
  return Object.fromEntries([...fields].map(([key, field]) => [key, visit.drop(MetafieldDrop, field)]));
}

/** It stands for its value. */
class MetafieldDrop extends Drop {
  readonly type: string;
  readonly "list?": boolean;
  readonly #stored: unknown;
  readonly #visit: Visit;
  #value: unknown;

  constructor({ type, value }: Metafield, visit: Visit) {
    super();
    this.type = type;
    this["list?"] = type.startsWith("list.");
    this.#stored = value;
    this.#visit = visit;
  }

  get value(): unknown {
    this.#value ??= this["list?"] ? this.#list() : resolve(this.type, this.#stored, this.#visit);
    return this.#value;
  }

  override valueOf(): unknown {
    return this.value;
  }

  #list(): unknown {
    const type = this.type.slice("list.".length);
    const items = [this.#stored]
      .flat()
      .map((item) => resolve(type, item, this.#visit))
      .filter((item) => item !== undefined);
    const parameter = `page_${stableNumber(JSON.stringify(this.#stored)).toString(16)}`;
    return type.endsWith("_reference") ? new Listing(items.length, (index) => items[index], parameter).asDrop() : items;
  }
}

function resolve(type: string, stored: unknown, visit: Visit): unknown {
  const { catalog } = visit;
  const name = String(stored);
  const found = <Source extends object>(
    drop: new (source: Source, visit: Visit) => unknown,
    source: Source | undefined,
  ): unknown => source && visit.drop(drop, source);
  switch (type) {
    case "product_reference":
      return found(ProductDrop, catalog.products.get(name));
    case "collection_reference":
      return found(CollectionDrop, catalog.collections.get(name));
    case "page_reference":
      return found(PageDrop, catalog.pages.get(name));
    case "variant_reference": {
      const [product, variant] = catalog.variantWithId(name) ?? [];
      return product && variant && visit.drop(ProductDrop, product)[VARIANT](variant);
    }
    case "metaobject_reference":
      return metaobject(name.split("/")[0] as string, name.split("/")[1] ?? "", visit);
    case "file_reference":
      return typeof stored === "string" ? file(stored, visit) : stored;
    case "color":
      return colorValue(name);
    case "number_decimal":
      return float(Number(stored));
    case "rating":
      return new Rating(Object(stored));
    case "rich_text_field":
      return typeof stored === "string" ? stored : JSON.stringify(stored);
    default:
      return stored;
  }
}

/** One of the shop's files, by its name. */
export function file(name: string, visit: Visit): unknown {
  const src = isAbsolute(name) ? name : `files/${name}`;
  const known = visit.catalog.imageAt(src);
  if (known || /\.(?:avif|gif|heic|jpe?g|png|svg|webp)(?:\?|$)/i.test(name))
    return new ImageDrop(known ?? { src, width: DEFAULT_SIDE, height: Math.round(DEFAULT_SIDE / 1.5) });
  return { media_type: "generic_file", url: isAbsolute(name) ? name : `/cdn/shop/${encodePath(src)}` };
}

export function metaobject(type: string, handle: string, visit: Visit): object | undefined {
  const fields = visit.catalog.store.metaobjects.get(type)?.get(handle);
  const system = { type, handle, id: stableNumber(`${type}/${handle}`), url: visit.url("pages", type, handle) };
  return fields && { ...metafieldDrops(fields, visit), system };
}

class Rating extends TextDrop {
  readonly rating: unknown;
  readonly scale_min: unknown;
  readonly scale_max: unknown;

  constructor({ value, rating = value, scale_min: least = 1, scale_max: most = 5 }: Readonly<Record<string, unknown>>) {
    super();
    this.rating = float(Number(rating));
    // Themes count stars in a range up to the scale, which a float cannot end.
    [this.scale_min, this.scale_max] = [Number(least), Number(most)];
  }

  override valueOf(): string {
    return String(this.rating);
  }
}
