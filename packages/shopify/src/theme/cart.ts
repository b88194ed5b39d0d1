// The changes that `/cart/add`, `change`, `update` and `clear` make. Each checks all of a request before it changes anything.
import { lineKey } from "../drops/cart.js";
import { DEFAULT_VARIANT } from "../store/read-products.js";
import type { Line, Product, Variant } from "../store/records.js";
import type { StoredLine } from "./sessions.js";
import type { Shopper } from "./shopper.js";

export type Params = Readonly<Record<string, unknown>>;

const MOST_LINES = 500;
const MOST_OF_ONE = 1_000_000;
/** Of the JSON of one cart. */
const LARGEST_CART = 100_000;

export class CartError extends Error {
  constructor(
    readonly status: number,
    description: string,
  ) {
    super(description);
  }
}

function keyOf({ variantId, properties }: StoredLine): string {
  return lineKey(variantId, properties);
}

function find(id: unknown, { catalog }: Shopper): readonly [Product, Variant] {
  const found = catalog.variantWithId(String(id));
  if (!found) throw new CartError(404, "Cannot find variant");
  return found;
}

function quantityOf(given: unknown): number {
  if (!/^\d{1,7}$/.test(String(given)) || Number(given) > MOST_OF_ONE)
    throw new CartError(400, `The quantity must be a whole number from 0 to ${MOST_OF_ONE}`);
  return Number(given);
}

/** Empty values are left out. */
function textsOf(given: unknown): Line["properties"] {
  const entries = Object.entries(typeof given === "object" ? (given ?? {}) : {}).filter(
    ([, value]) => value !== null && value !== "",
  );
  return Object.fromEntries(
    entries.map(([name, value]) => [name, typeof value === "string" ? value : JSON.stringify(value)]),
  );
}

/** How many more of the variant can be bought, beside what these lines hold. */
function roomFor({ id, stock, sellsBeyondStock, available }: Variant, lines: readonly StoredLine[]): number {
  const held = lines.reduce((sum, { variantId, quantity }) => sum + (variantId === String(id) ? quantity : 0), 0);
  return available ? Math.max(0, (stock === undefined || sellsBeyondStock ? MOST_OF_ONE : stock) - held) : 0;
}

function shortage([product, variant]: readonly [Product, Variant]): CartError {
  const name = variant.title === DEFAULT_VARIANT ? product.title : `${product.title} - ${variant.title}`;
  return new CartError(
    422,
    variant.available ? `You can't add more ${name} to the cart.` : `The product '${name}' is already sold out.`,
  );
}

/** Lines that have become alike are merged, and empty ones dropped. */
function save(lines: readonly StoredLine[], params: Params, { session }: Shopper): void {
  const merged = new Map<string, StoredLine>();
  for (const line of lines.filter(({ quantity }) => quantity > 0))
    merged.set(keyOf(line), { ...line, quantity: line.quantity + (merged.get(keyOf(line))?.quantity ?? 0) });
  const cart = {
    lines: [...merged.values()],
    note: typeof params.note === "string" ? params.note : session.note,
    attributes: textsOf({ ...session.attributes, ...(typeof params.attributes === "object" && params.attributes) }),
  };
  if (merged.size > MOST_LINES || JSON.stringify(cart).length > LARGEST_CART)
    throw new CartError(413, "The cart is too large");
  Object.assign(session, cart);
}

/** Gives the keys of the lines. As on Shopify, what is in stock is added even if more was asked for. */
export function add(params: Params, shopper: Shopper): string[] {
  const items: Params[] = params.items ? Object.values(params.items).map(Object) : [params];
  if (items.length > MOST_LINES) throw new CartError(413, "The cart is too large");
  if (items.length === 0 || items.some(({ id }) => id === undefined))
    throw new CartError(400, "Required parameter missing or invalid: items");
  let { lines } = shopper.session;
  let error: CartError | undefined;
  const keys = items.map(({ id, quantity = 1, properties }) => {
    const [found, wanted] = [find(id, shopper), quantityOf(quantity) || 1];
    const line = {
      variantId: String(found[1].id),
      quantity: Math.min(wanted, roomFor(found[1], lines)),
      properties: textsOf(properties),
    };
    if (line.quantity < wanted) error ??= shortage(found);
    lines = lines.some((each) => keyOf(each) === keyOf(line)) ? [...lines, line] : [line, ...lines];
    return keyOf(line);
  });
  save(lines, params, shopper);
  if (error) throw error;
  return keys;
}

function indexOf(id: unknown, lines: readonly StoredLine[]): number {
  return lines.findIndex((line) => keyOf(line) === id || line.variantId === String(id));
}

export function change(params: Params, shopper: Shopper): void {
  const { lines } = shopper.session;
  const index = params.line === undefined ? indexOf(params.id, lines) : Number(params.line) - 1;
  const line = lines[index];
  if (!line) throw new CartError(400, "no valid id or line parameter");
  const [found, wanted] = [find(line.variantId, shopper), quantityOf(params.quantity ?? line.quantity)];
  const quantity = Math.min(wanted, roomFor(found[1], lines.toSpliced(index, 1)));
  const properties = params.properties === undefined ? line.properties : textsOf(params.properties);
  save(lines.with(index, { ...line, quantity, properties }), params, shopper);
  if (quantity < wanted) throw shortage(found);
}

/** `updates` has quantities in the order of the lines, or by key or variant. As on Shopify, the stock is not checked. */
export function update(params: Params, shopper: Shopper): void {
  const { updates } = params;
  const lines = [...shopper.session.lines];
  for (const [id, given] of Object.entries(typeof updates === "object" ? (updates ?? {}) : {}).slice(
    0,
    2 * MOST_LINES,
  )) {
    const [index, quantity] = [Array.isArray(updates) ? Number(id) : indexOf(id, lines), quantityOf(given)];
    const line = lines[index];
    if (line) lines[index] = { ...line, quantity };
    else if (!Array.isArray(updates))
      lines.unshift({ variantId: String(find(id, shopper)[1].id), quantity, properties: {} });
  }
  save(lines, params, shopper);
}

export function clear(params: Params, shopper: Shopper): void {
  save([], params, shopper);
}
