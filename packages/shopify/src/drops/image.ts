import type { Image } from "../store/records.js";
import { ImageDrop } from "../values/picture.js";
import { mediaJson } from "./ajax.js";
import { type ProductDrop, VARIANT } from "./product.js";
import { RECORD, VISIT } from "./record.js";
import type { VariantDrop } from "./variant.js";

/** It is also the product's `media` object for that image. Without a description, it has the product's title. */
export class ProductImageDrop extends ImageDrop {
  readonly #image: Image;
  readonly #product: ProductDrop;

  constructor(
    image: Image,
    readonly position: number,
    product: ProductDrop,
  ) {
    super(image.alt ? image : { ...image, alt: product.title });
    this.#image = image;
    this.#product = product;
  }

  get id(): number {
    return this.#image.id;
  }

  get product_id(): number | null {
    return this.#product.id;
  }

  get variants(): VariantDrop[] {
    const product = this.#product;
    return product[RECORD].variants
      .filter(({ image }) => image === this.#image)
      .map((variant) => product[VARIANT](variant));
  }

  get "attached_to_variant?"(): boolean {
    return this.variants.length > 0;
  }

  toJSON(): object {
    return mediaJson(this.#image, this.position, this.#product[VISIT]);
  }
}
