import { float } from "@decant/core/values";
import { DEFAULT_VARIANT } from "../store/read-products.js";
import type { Given, Image, Product, Variant } from "../store/records.js";
import { Listing } from "../values/listing.js";
import { productJson } from "./ajax.js";
import { CollectionDrop } from "./collection.js";
import { ProductImageDrop } from "./image.js";
import { optionDrops, type Selection, selectionOf } from "./options.js";
import { DEFAULTS, RECORD, ResourceDrop, VISIT } from "./record.js";
import { VariantDrop } from "./variant.js";

/** Symbols keep these from templates. */
export const VARIANT: unique symbol = Symbol("variant");
export const IMAGE: unique symbol = Symbol("image");
export const SELECTION: unique symbol = Symbol("selection");

const MOST_VARIANTS = 250;

const CONSTANTS: Given = {
  object_type: "product",
  "gift_card?": false,
  "quantity_price_breaks_configured?": false,
  requires_selling_plan: false,
  selling_plan_groups: [],
};

export class ProductDrop extends ResourceDrop<Product> {
  readonly #variants = new Map<Variant, VariantDrop>();
  #listing: Listing<VariantDrop> | undefined;
  #images: readonly ProductImageDrop[] | undefined;
  #options: ReturnType<typeof optionDrops> | undefined;
  #selection: Selection | undefined;
  #url: string | undefined;

  override get [DEFAULTS](): Given {
    return CONSTANTS;
  }

  get [SELECTION](): Selection {
    this.#selection ??= selectionOf(this[RECORD], this[VISIT].query);
    return this.#selection;
  }

  [VARIANT](variant: Variant): VariantDrop {
    const drop = this.#variants.get(variant) ?? new VariantDrop(variant, this);
    this.#variants.set(variant, drop);
    return drop;
  }

  [IMAGE](image: Image | undefined): ProductImageDrop | undefined {
    return image && this.images[this[RECORD].images.indexOf(image)];
  }

  get url(): string {
    this.#url ??= this[VISIT].url("products", this.handle);
    return this.#url;
  }

  get description(): string {
    return this[RECORD].body;
  }

  get content(): string {
    return this[RECORD].body;
  }

  get vendor(): string {
    return this[RECORD].vendor;
  }

  get type(): string {
    return this[RECORD].type;
  }

  get tags(): readonly string[] {
    return this[RECORD].tags;
  }

  get available(): boolean {
    return this[RECORD].available;
  }

  get collections(): CollectionDrop[] {
    const visit = this[VISIT];
    return visit.catalog.collectionsOf(this[RECORD]).map((collection) => visit.drop(CollectionDrop, collection));
  }

  get price(): number {
    return this[RECORD].price;
  }

  get price_min(): number {
    return this[RECORD].price;
  }

  get price_max(): number {
    return this[RECORD].variants.reduce((most, { price }) => Math.max(most, price), 0);
  }

  get price_varies(): boolean {
    return this.price_max !== this.price_min;
  }

  /** The lowest among the variants that have one. */
  get compare_at_price(): number | undefined {
    const lowest = this[RECORD].variants.reduce(
      (least, { compareAtPrice = least }) => Math.min(least, compareAtPrice),
      Infinity,
    );
    return lowest === Infinity ? undefined : lowest;
  }

  get compare_at_price_min(): number {
    return this.compare_at_price ?? 0;
  }

  get compare_at_price_max(): number {
    return this[RECORD].variants.reduce((most, { compareAtPrice = 0 }) => Math.max(most, compareAtPrice), 0);
  }

  get compare_at_price_varies(): boolean {
    return this.compare_at_price_max !== this.compare_at_price_min;
  }

  get images(): readonly ProductImageDrop[] {
    this.#images ??= this[RECORD].images.map((image, index) => new ProductImageDrop(image, index + 1, this));
    return this.#images;
  }

  get featured_image(): ProductImageDrop | undefined {
    return this.images[0];
  }

  get media(): readonly unknown[] {
    const { images } = this;
    const { id, title, otherMedia } = this[RECORD];
    if (otherMedia.length === 0) return images;
    const others = otherMedia.map((media, index) => {
      const defaults = { id: id + index + 1, alt: title, aspect_ratio: float(1.778), preview_image: images[0] };
      return { ...defaults, ...media, position: images.length + index + 1 };
    });
    return [...images, ...others];
  }

  get featured_media(): unknown {
    return this.media[0];
  }

  get variants(): readonly VariantDrop[] {
    this.#listing ??= Listing.of(this[RECORD].variants, (variant) => this[VARIANT](variant), MOST_VARIANTS);
    return this.#listing.items;
  }

  get variants_count(): number {
    return this[RECORD].variants.length;
  }

  get has_only_default_variant(): boolean {
    return this.variants_count === 1 && this[RECORD].variants[0].title === DEFAULT_VARIANT;
  }

  get first_available_variant(): VariantDrop | undefined {
    const variant = this[RECORD].variants.find(({ available }) => available);
    return variant && this[VARIANT](variant);
  }

  get selected_variant(): VariantDrop | undefined {
    return this[SELECTION].isChosen ? this.selected_or_first_available_variant : undefined;
  }

  /** There is none where the visitor chose values that no variant has. */
  get selected_or_first_available_variant(): VariantDrop | undefined {
    const { variant } = this[SELECTION];
    return variant && this[VARIANT](variant);
  }

  get options(): readonly string[] {
    return this[RECORD].options;
  }

  get options_with_values(): ReturnType<typeof optionDrops> {
    this.#options ??= optionDrops(this);
    return this.#options;
  }

  get options_by_name(): object {
    return Object.fromEntries(
      this.options_with_values.flatMap((option) =>
        [option.name, option.name.toLowerCase()].map((name) => [name, option]),
      ),
    );
  }

  override toJSON(): object {
    return productJson(this);
  }
}
