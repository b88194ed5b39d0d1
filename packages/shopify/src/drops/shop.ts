import type { Context } from "@decant/core";
import { escapeHtml } from "@decant/core/values";
import type { Given, Shop } from "../store/records.js";
import { MOST_NAMES } from "./collection.js";
import { PolicyDrop } from "./content.js";
import { addressObject } from "./customer.js";
import { currencyDrop, type LocaleDrop } from "./localization.js";
import { DEFAULTS, RECORD, RecordDrop, VISIT } from "./record.js";
import type { Visit } from "./visit.js";

const CONSTANTS: Given = {
  id: 1,
  customer_accounts_enabled: true,
  customer_accounts_optional: true,
  accepts_gift_cards: true,
  taxes_included: false,
  search_types: ["article", "page", "product"],
};

export class ShopDrop extends RecordDrop<Shop> {
  readonly currency: string;
  readonly money_format: string;
  readonly money_with_currency_format: string;
  readonly url: string;
  readonly secure_url: string;
  readonly domain: string;
  readonly permanent_domain: string;
  readonly locale: string;

  constructor(
    visit: Visit,
    readonly published_locales: readonly LocaleDrop[],
  ) {
    const { shop } = visit.catalog.store;
    super(shop, visit);
    this.currency = shop.currency;
    this.money_format = shop.moneyFormat;
    this.money_with_currency_format = shop.moneyWithCurrencyFormat;
    this.url = this.secure_url = visit.address.url.origin;
    this.domain = this.permanent_domain = visit.address.url.host;
    this.locale = visit.address.locale;
  }

  override get [DEFAULTS](): Given {
    return CONSTANTS;
  }

  /** Shopify gives it escaped. */
  name(context: Context): string {
    return escapeHtml(this[RECORD].name, context);
  }

  get address(): object {
    return addressObject(Object(this[RECORD].given.address), this[VISIT]);
  }

  get enabled_currencies(): object[] {
    return [currencyDrop(this.currency)];
  }

  get products_count(): number {
    return this[VISIT].catalog.products.size;
  }

  get collections_count(): number {
    return this[VISIT].catalog.store.collections.length;
  }

  get vendors(): readonly string[] {
    return this[VISIT].catalog.everything.vendors.slice(0, MOST_NAMES);
  }

  get types(): readonly string[] {
    return this[VISIT].catalog.everything.types.slice(0, MOST_NAMES);
  }

  get policies(): PolicyDrop[] {
    return this[VISIT].catalog.store.policies.map((policy) => this[VISIT].drop(PolicyDrop, policy));
  }

  metaobjects(context: Context): unknown {
    return context.getGlobal("metaobjects");
  }

  /** `refund_policy` and its kin are the policies of those handles. */
  override liquidMethodMissing(key: unknown): unknown {
    const policy = this[VISIT].catalog.policies.get(String(key).replaceAll("_", "-"));
    return policy ? this[VISIT].drop(PolicyDrop, policy) : super.liquidMethodMissing(key);
  }
}
