import { float } from "@decant/core/values";
import type { Given, Variant } from "../store/records.js";
import { weightIn } from "../values/weight.js";
import { variantJson } from "./ajax.js";
import type { ProductImageDrop } from "./image.js";
import { OptionValueDrop } from "./options.js";
import { IMAGE, type ProductDrop } from "./product.js";
import { DEFAULTS, RECORD, RecordDrop, VISIT } from "./record.js";

const CONSTANTS: Given = {
  taxable: true,
  matched: true,
  incoming: false,
  weight_unit: "kg",
  quantity_rule: { min: 1, max: null, increment: 1 },
  quantity_price_breaks: [],
  "quantity_price_breaks_configured?": false,
  requires_selling_plan: false,
  selling_plan_allocations: [],
  store_availabilities: [],
};

export class VariantDrop extends RecordDrop<Variant> {
  constructor(
    variant: Variant,
    readonly product: ProductDrop,
  ) {
    super(variant, product[VISIT]);
  }

  override get [DEFAULTS](): Given {
    return CONSTANTS;
  }

  get id(): number {
    return this[RECORD].id;
  }

  get title(): string {
    return this[RECORD].title;
  }

  get url(): string {
    return `${this.product.url}?variant=${this.id}`;
  }

  get selected(): boolean {
    return this.product.selected_variant === this;
  }

  get available(): boolean {
    return this[RECORD].available;
  }

  get price(): number {
    return this[RECORD].price;
  }

  get compare_at_price(): number | undefined {
    return this[RECORD].compareAtPrice;
  }

  get sku(): string {
    return this[RECORD].sku;
  }

  get barcode(): string {
    return this[RECORD].barcode;
  }

  get options(): OptionValueDrop[] {
    return this[RECORD].options.map((value, index) => new OptionValueDrop(value, index, this.product));
  }

  get option1(): string | undefined {
    return this[RECORD].options[0];
  }

  get option2(): string | undefined {
    return this[RECORD].options[1];
  }

  get option3(): string | undefined {
    return this[RECORD].options[2];
  }

  get weight(): number {
    return this[RECORD].grams;
  }

  get weight_in_unit(): unknown {
    return float(weightIn(String(this.liquidMethodMissing("weight_unit")), this.weight));
  }

  get requires_shipping(): boolean {
    return this[RECORD].requiresShipping;
  }

  get inventory_management(): string | undefined {
    return this[RECORD].stock === undefined ? undefined : "shopify";
  }

  get inventory_quantity(): number {
    return this[RECORD].stock ?? 0;
  }

  get inventory_policy(): string {
    return this[RECORD].sellsBeyondStock ? "continue" : "deny";
  }

  get image(): ProductImageDrop | undefined {
    return this.product[IMAGE](this[RECORD].image);
  }

  get featured_image(): ProductImageDrop | undefined {
    return this.image;
  }

  get featured_media(): ProductImageDrop | undefined {
    return this.image;
  }

  toJSON(): object {
    return variantJson(this);
  }
}
