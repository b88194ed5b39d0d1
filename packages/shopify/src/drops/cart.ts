import { type Context, Drop } from "@decant/core";
import { escapeHtml } from "@decant/core/values";
import type { Entry, Given, Line } from "../store/records.js";
import { stableNumber } from "../values/urls.js";
import { lineJson } from "./ajax.js";
import type { ProductImageDrop } from "./image.js";
import { currencyDrop } from "./localization.js";
import { ProductDrop, VARIANT } from "./product.js";
import { DEFAULTS, RECORD, RecordDrop, VISIT } from "./record.js";
import type { VariantDrop } from "./variant.js";
import type { Visit } from "./visit.js";

/** Lines of one variant differ by their properties. */
export function lineKey(variantId: number | string, properties: Line["properties"]): string {
  return `${variantId}:${stableNumber(JSON.stringify(Object.entries(properties).sort()))
    .toString(16)
    .padStart(8, "0")}`;
}

/** Themes print what a visitor entered as it is. */
function escapedEntries(entries: Line["properties"], context: Context): object {
  return Object.fromEntries(Object.entries(entries).map((entry) => entry.map((text) => escapeHtml(text, context))));
}

export function totalOf(lines: readonly Line[]): number {
  return lines.reduce((sum, { variant, quantity }) => sum + variant.price * quantity, 0);
}

export function countOf(lines: readonly Line[]): number {
  return lines.reduce((sum, { quantity }) => sum + quantity, 0);
}

/** The store has no discounts and no taxes, so these are the same for every line. */
const CONSTANTS: Given = {
  total_discount: 0,
  line_level_total_discount: 0,
  discounts: [],
  discount_allocations: [],
  line_level_discount_allocations: [],
  tax_lines: [],
  item_components: [],
  taxable: true,
  gift_card: false,
  fulfillment_service: "manual",
  instructions: { can_remove: true, can_update_quantity: true },
};

export class LineItemDrop extends RecordDrop<Line & Entry> {
  readonly product: ProductDrop;
  readonly variant: VariantDrop;
  readonly image: ProductImageDrop | undefined;
  readonly title: string;
  readonly url_to_remove: string;
  readonly options_with_values: readonly object[];
  readonly id: number;
  readonly price: number;

  /** `index` is its place in the cart, from 0. Shopify does not document it, but its themes change lines by it. */
  constructor(
    line: Line,
    visit: Visit,
    readonly index?: number,
  ) {
    const { product, variant, quantity, properties } = line;
    const [price, total, key] = [variant.price, variant.price * quantity, lineKey(variant.id, properties)];
    const given = {
      key,
      quantity,
      variant_id: variant.id,
      product_id: product.id,
      sku: variant.sku,
      vendor: product.vendor,
      grams: variant.grams,
      requires_shipping: variant.requiresShipping,
      gift_card: product.given["gift_card?"],
      taxable: variant.given.taxable,
      unit_price: variant.given.unit_price,
      unit_price_measurement: variant.given.unit_price_measurement,
      original_price: price,
      final_price: price,
      line_price: total,
      original_line_price: total,
      final_line_price: total,
    };
    super({ ...line, given, metafields: new Map() }, visit);
    this.id = variant.id;
    this.price = price;
    this.product = visit.drop(ProductDrop, product);
    this.variant = this.product[VARIANT](variant);
    this.image = this.variant.image ?? this.product.featured_image;
    this.title = this.product.has_only_default_variant ? product.title : `${product.title} - ${variant.title}`;
    this.url_to_remove = `${visit.address.root}/cart/change?id=${key}&quantity=0`;
    this.options_with_values = product.options.map((name, index) => ({ name, value: variant.options[index] }));
  }

  override get [DEFAULTS](): Given {
    return CONSTANTS;
  }

  get url(): string {
    return this.variant.url;
  }

  properties(context: Context): object {
    return escapedEntries(this[RECORD].properties, context);
  }

  toJSON(): object {
    return lineJson(this);
  }
}

export interface CartContents {
  readonly token: string;
  readonly lines: readonly Line[];
  readonly note: string | undefined;
  readonly attributes: Line["properties"];
  readonly discountCodes: readonly string[];
}

export class CartDrop extends Drop {
  readonly items: readonly LineItemDrop[];
  readonly item_count: number;
  readonly "empty?": boolean;
  readonly total_price: number;
  readonly original_total_price: number;
  readonly items_subtotal_price: number;
  readonly checkout_charge_amount: number;
  readonly total_weight: number;
  readonly requires_shipping: boolean;
  readonly total_discount = 0;
  readonly discounts = [];
  readonly discount_applications = [];
  readonly cart_level_discount_applications = [];
  readonly taxes_included = false;
  readonly duties_included = false;
  readonly [VISIT]: Visit;
  readonly #contents: CartContents;

  constructor(contents: CartContents, visit: Visit) {
    super();
    const { lines } = contents;
    this[VISIT] = visit;
    this.#contents = contents;
    this.items = lines.map((line, index) => new LineItemDrop(line, visit, index));
    this.item_count = countOf(lines);
    this["empty?"] = lines.length === 0;
    this.total_price = totalOf(lines);
    this.original_total_price = this.items_subtotal_price = this.checkout_charge_amount = this.total_price;
    this.total_weight = lines.reduce((sum, { variant, quantity }) => sum + variant.grams * quantity, 0);
    this.requires_shipping = lines.some(({ variant }) => variant.requiresShipping);
  }

  get currency(): object {
    return currencyDrop(this[VISIT].catalog.store.shop.currency);
  }

  note(context: Context): string | undefined {
    const { note } = this.#contents;
    return note && escapeHtml(note, context);
  }

  attributes(context: Context): object {
    return escapedEntries(this.#contents.attributes, context);
  }

  /** An empty cart is equal to `empty`. */
  override valueOf(): unknown {
    return this["empty?"] ? "" : this;
  }

  toJSON(): Record<string, unknown> {
    const { token, note = null, attributes, discountCodes } = this.#contents;
    return {
      token,
      note,
      attributes,
      original_total_price: this.original_total_price,
      total_price: this.total_price,
      total_discount: this.total_discount,
      total_weight: this.total_weight,
      item_count: this.item_count,
      items: this.items.map(lineJson),
      requires_shipping: this.requires_shipping,
      currency: this[VISIT].catalog.store.shop.currency,
      items_subtotal_price: this.items_subtotal_price,
      cart_level_discount_applications: [],
      discount_codes: discountCodes.map((code) => ({ code, applicable: false })),
    };
  }
}
