// Horizon and the themes made from it import a module from Shopify's CDN, and without it none of their
// scripts run. Their pages get this stand-in, so that they work offline.
const HOSTED_URL = "https://cdn.shopify.com/storefront/standard-events.js";

export const EVENTS_PATH = "/cdn/storefront/standard-events.js";

const TYPES = {
  pageView: "page:view",
  productView: "product:view",
  productSelect: "product:select",
  cartView: "cart:view",
  cartError: "cart:error",
  cartLinesUpdate: "cart:lines-update",
  cartNoteUpdate: "cart:note-update",
  cartDiscountUpdate: "cart:discount-update",
  searchUpdate: "search:update",
  collectionView: "collection:view",
  collectionUpdate: "collection:update",
};

const eventClass = ([name, type]: [string, string]): string => `
StandardEvents.${name} = "shopify:${type}";
export class ${name.charAt(0).toUpperCase()}${name.slice(1)}Event extends ShopifyStandardEvent {
  static eventName = StandardEvents.${name};
  constructor(payload) {
    super(StandardEvents.${name}, payload);
  }
}`;

/** It carries the events by which a theme's parts talk to each other, and leaves out what only serves analytics. */
export const EVENTS_MODULE: string = `export const StandardEvents = {};

export class ShopifyStandardEvent extends Event {
  constructor(type, payload, options) {
    super(type, { bubbles: true, ...options });
    Object.assign(this, payload);
  }

  static createGid = (type, id) => "gid://shopify/" + type + "/" + id;
  static parseProductFilters() {}
  static getSortKey() {}

  static createPromise() {
    const deferred = {};
    deferred.promise = new Promise((resolve, reject) => Object.assign(deferred, { resolve, reject }));
    return deferred;
  }

  static createCartFromAjaxResponse(cart) {
    const cost = (cents) => ({ totalAmount: { amount: (cents / 100).toFixed(2), currencyCode: cart.currency } });
    return {
      id: cart.token,
      totalQuantity: cart.item_count,
      cost: cost(cart.total_price),
      lines: cart.items.map((item) => ({ id: item.key, quantity: item.quantity, cost: cost(item.final_line_price) })),
      discountCodes: cart.discount_codes ?? [],
    };
  }
}

export function createViewEventElement(Base = HTMLElement) {
  return class extends Base {
    dispatchViewEvent() {}
  };
}
${Object.entries(TYPES).map(eventClass).join("\n")}
`;

export function withLocalEvents(html: string): string {
  return html.replaceAll(`"${HOSTED_URL}"`, `"${EVENTS_PATH}"`);
}
