// The changes that `/cart/add`, `change`, `update` and `clear` make. Each checks all of a request before it changes anything.
import { isHash } from "@decant/core/values";
import { lineKey } from "../drops/cart.js";
import { DEFAULT_VARIANT } from "../store/read-products.js";
import type { Line, Product, Variant } from "../store/records.js";
import { hashOf, type Params, textOf } from "./params.js";
import type { StoredLine } from "./sessions.js";
import type { Shopper } from "./shopper.js";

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

function lineOf(variantId: string, quantity: number, properties: Line["properties"]): StoredLine {
  return { key: lineKey(variantId, properties), variantId, quantity, properties };
}

function find(id: unknown, { catalog }: Shopper): readonly [Product, Variant] {
  const found = catalog.variantWithId(textOf(id));
  if (!found) throw new CartError(404, "Cannot find variant");
  return found;
}

/** A field that was left empty gives the usual quantity. */
function quantityOf(given: unknown, usual: number): number {
  if (given === undefined || given === null || given === "") return usual;
  const digits = textOf(given);
  if (!/^\d{1,7}$/.test(digits) || Number(digits) > MOST_OF_ONE)
    throw new CartError(400, `The quantity must be a whole number from 0 to ${MOST_OF_ONE}`);
  return Number(digits);
}

/** Empty values are left out. */
function textsOf(given: unknown): Line["properties"] {
  const entries = Object.entries(hashOf(given)).map(([name, value]) => [name, propertyText(value)]);
  return Object.fromEntries(entries.filter(([, text]) => text !== ""));
}

/** An upload is not kept, so its name stands for it. A list or a hash is kept as JSON. */
function propertyText(value: unknown): string {
  if (!Array.isArray(value) && !isHash(value)) return textOf(value);
  const withDigits = (_key: string, part: unknown): unknown => (typeof part === "bigint" ? String(part) : part);
  return textOf(hashOf(value).original_filename) || JSON.stringify(value, withDigits);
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
    merged.set(line.key, { ...line, quantity: line.quantity + (merged.get(line.key)?.quantity ?? 0) });
  const cart = {
    lines: [...merged.values()],
    note: typeof params.note === "string" ? params.note : session.note,
    attributes: textsOf({ ...session.attributes, ...hashOf(params.attributes) }),
    discountCodes:
      typeof params.discount === "string" ? params.discount.split(",").filter(Boolean) : session.discountCodes,
  };
  if (merged.size > MOST_LINES || JSON.stringify(cart).length > LARGEST_CART)
    throw new CartError(413, "The cart is too large");
  Object.assign(session, cart);
}

/** Gives the keys of the lines. As on Shopify, what is in stock is added even if more was asked for. */
export function add(params: Params, shopper: Shopper): string[] {
  const items: Params[] = params.items ? Object.values(params.items).map(hashOf) : [params];
  if (items.length > MOST_LINES) throw new CartError(413, "The cart is too large");
  if (items.length === 0 || items.some(({ id }) => id === undefined))
    throw new CartError(400, "Required parameter missing or invalid: items");
  let { lines } = shopper.session;
  let error: CartError | undefined;
  const keys = items.map(({ id, quantity, properties }) => {
    const [found, wanted] = [find(id, shopper), quantityOf(quantity, 1) || 1];
    const [, variant] = found;
    const line = lineOf(String(variant.id), Math.min(wanted, roomFor(variant, lines)), textsOf(properties));
    if (line.quantity < wanted) error ??= shortage(found);
    lines = lines.some(({ key }) => key === line.key) ? [...lines, line] : [line, ...lines];
    return line.key;
  });
  save(lines, params, shopper);
  if (error) throw error;
  return keys;
}

function indexOf(id: string, lines: readonly StoredLine[]): number {
  return lines.findIndex((line) => line.key === id || line.variantId === id);
}

export function change(params: Params, shopper: Shopper): void {
  const { lines } = shopper.session;
  const index = params.line === undefined ? indexOf(textOf(params.id), lines) : Number(textOf(params.line)) - 1;
  const line = lines[index];
  if (!line) throw new CartError(400, "no valid id or line parameter");
  const [found, wanted] = [find(line.variantId, shopper), quantityOf(params.quantity, line.quantity)];
  const quantity = Math.min(wanted, roomFor(found[1], lines.toSpliced(index, 1)));
  const properties = params.properties === undefined ? line.properties : textsOf(params.properties);
  save(lines.with(index, lineOf(line.variantId, quantity, properties)), params, shopper);
  if (quantity < wanted) throw shortage(found);
}

/** `updates` has quantities in the order of the lines, or by key or variant. As on Shopify, the stock is not checked. */
export function update(params: Params, shopper: Shopper): void {
  const { updates } = params;
  const lines = [...shopper.session.lines];
  const entries = Object.entries(Array.isArray(updates) ? updates : hashOf(updates));
  if (entries.length > 2 * MOST_LINES) throw new CartError(413, "The cart is too large");
  for (const [id, given] of entries) {
    const index = Array.isArray(updates) ? Number(id) : indexOf(id, lines);
    const line = lines[index];
    const quantity = quantityOf(given, line?.quantity ?? 0);
    if (line) lines[index] = { ...line, quantity };
    else if (!Array.isArray(updates)) lines.unshift(lineOf(String(find(id, shopper)[1].id), quantity, {}));
  }
  save(lines, params, shopper);
}

export function clear(params: Params, shopper: Shopper): void {
  save([], params, shopper);
}
