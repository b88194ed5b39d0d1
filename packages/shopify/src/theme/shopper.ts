import { CartDrop } from "../drops/cart.js";
import { CustomerDrop } from "../drops/customer.js";
import { type Address, Visit } from "../drops/visit.js";
import type { Catalog } from "../store/catalog.js";
import { idFor } from "../store/read-values.js";
import type { Customer, Product, Variant } from "../store/records.js";
import type { Session } from "./sessions.js";

/** A visit, with what the shop remembers of the visitor. */
export class Shopper extends Visit {
  constructor(
    catalog: Catalog,
    address: Address,
    readonly session: Session,
  ) {
    super(catalog, address);
    // The store may have been opened again since.
    session.lines = session.lines.filter(({ variantId }) => catalog.variantWithId(variantId));
  }

  /** As it is now. */
  cart(): CartDrop {
    const { cartToken: token, lines: stored, note, attributes, discountCodes } = this.session;
    const lines = stored.map(({ variantId, quantity, properties }) => {
      const [product, variant] = this.catalog.variantWithId(variantId) as readonly [Product, Variant];
      return { product, variant, quantity, properties };
    });
    return new CartDrop({ token, lines, note, attributes, discountCodes }, this);
  }

  customerWith(email: string | undefined): Customer | undefined {
    if (email === undefined) return undefined;
    const { account } = this.session;
    const isTheirs = (other: string): boolean => other.toLowerCase() === email.toLowerCase();
    if (!account || !isTheirs(account.email))
      return this.catalog.store.customers.find((customer) => isTheirs(customer.email));
    return {
      ...account,
      id: idFor(8, account.email),
      given: {},
      metafields: new Map(),
      password: undefined,
      addresses: [],
      orders: [],
    };
  }

  /** With `previews`, a visitor who has not signed in counts as the store's first customer. */
  customer(previews = false): Customer | undefined {
    const customer = this.customerWith(this.session.email) ?? (previews ? this.catalog.store.customers[0] : undefined);
    return customer && { ...customer, addresses: this.session.addresses ?? customer.addresses };
  }

  customerDrop(previews = false): CustomerDrop | undefined {
    const customer = this.customer(previews);
    return customer && new CustomerDrop(customer, this);
  }
}
