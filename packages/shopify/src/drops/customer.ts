import type { Customer, Given, Order } from "../store/records.js";
import { labelOf } from "../values/html.js";
import { Listing } from "../values/listing.js";
import { countOf, LineItemDrop, totalOf } from "./cart.js";
import { CountryDrop } from "./localization.js";
import { DEFAULTS, RECORD, RecordDrop, VISIT } from "./record.js";
import type { Visit } from "./visit.js";

export function addressObject(given: Given, visit: Visit): object {
  const joined = (separator: string, ...keys: string[]): string =>
    keys
      .map((key) => given[key])
      .filter(Boolean)
      .join(separator);
  const code = String(given.country_code);
  return {
    name: joined(" ", "first_name", "last_name"),
    street: joined(", ", "address1", "address2"),
    summary: joined(", ", "address1", "address2", "city", "province"),
    url: given.id === undefined ? null : visit.url("account", "addresses", String(given.id)),
    ...given,
    ...(/^[A-Z]{2}$/.test(code) && { country: new CountryDrop(code, visit.address.locale) }),
  };
}

const CUSTOMER: Given = {
  has_account: true,
  accepts_marketing: false,
  tax_exempt: false,
  tags: [],
  "b2b?": false,
  "has_avatar?": false,
  new_address: {},
};

export class CustomerDrop extends RecordDrop<Customer> {
  readonly id: number;
  readonly email: string;
  readonly first_name: string;
  readonly last_name: string;
  readonly name: string;
  readonly default_address: object | undefined;
  readonly addresses_count: number;
  readonly orders_count: number;
  readonly total_spent: number;
  readonly last_order: OrderDrop | undefined;
  readonly #addresses: Listing;
  readonly #orders: Listing<OrderDrop>;

  constructor(customer: Customer, visit: Visit) {
    super(customer, visit);
    const addresses = customer.addresses.map((address) => addressObject(address, visit));
    this.id = customer.id;
    this.email = customer.email;
    this.first_name = customer.firstName;
    this.last_name = customer.lastName;
    this.name = `${customer.firstName} ${customer.lastName}`.trim();
    this.default_address = addresses[0];
    this.addresses_count = addresses.length;
    this.#addresses = Listing.of(addresses, (address) => address);
    this.#orders = Listing.of(customer.orders, (order) => new OrderDrop(order, this));
    this.orders_count = customer.orders.length;
    this.total_spent = customer.orders.reduce((sum, order) => sum + totalOf(order.lines) + order.shippingPrice, 0);
    this.last_order = customer.orders[0] && new OrderDrop(customer.orders[0], this);
  }

  override get [DEFAULTS](): Given {
    return CUSTOMER;
  }

  get addresses(): readonly unknown[] {
    return this.#addresses.items;
  }

  get orders(): readonly OrderDrop[] {
    return this.#orders.items;
  }
}

export class OrderDrop extends RecordDrop<Order> {
  readonly #defaults: Given;

  constructor(
    order: Order,
    readonly customer: CustomerDrop,
  ) {
    super(order, customer[VISIT]);
    const { number, lines, shippingPrice, given } = order;
    const { financial_status: payment = "paid", fulfillment_status: delivery = "unfulfilled" } = given;
    const [subtotal, url] = [totalOf(lines), this[VISIT].url("account", "orders", String(number))];
    this.#defaults = {
      ...{ id: number, order_number: number, name: `#${number}`, email: customer.email, item_count: countOf(lines) },
      customer_url: url,
      customer_order_url: url,
      order_status_url: url,
      cancelled: false,
      financial_status: payment,
      financial_status_label: labelOf(String(payment)),
      fulfillment_status: delivery,
      fulfillment_status_label: labelOf(String(delivery)),
      subtotal_price: subtotal,
      line_items_subtotal_price: subtotal,
      tax_price: 0,
      total_discounts: 0,
      total_refunded_amount: 0,
      total_price: subtotal + shippingPrice,
      total_net_amount: subtotal + shippingPrice,
      shipping_address: customer.default_address,
      billing_address: customer.default_address,
      tags: [],
      tax_lines: [],
      transactions: [],
      discount_applications: [],
      cart_level_discount_applications: [],
      shipping_methods: [
        { title: "Standard", price: shippingPrice, original_price: shippingPrice, price_with_discounts: shippingPrice },
      ],
    };
  }

  override get [DEFAULTS](): Given {
    return this.#defaults;
  }

  get created_at(): Date {
    return this[RECORD].createdAt;
  }

  get shipping_price(): number {
    return this[RECORD].shippingPrice;
  }

  get line_items(): LineItemDrop[] {
    return this[RECORD].lines.map((line) => this[VISIT].drop(LineItemDrop, line));
  }

  get subtotal_line_items(): LineItemDrop[] {
    return this.line_items;
  }
}
