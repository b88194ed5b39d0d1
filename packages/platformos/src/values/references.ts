// In platformOS, hashes and arrays are references: whoever holds one sees a change. Every change goes through here.
import { type Context, LiquidError } from "@decant/core";
import { deleteHashEntry, type Hash, setHashEntry, unwrapSafe } from "@decant/core/values";

/** About what an entry and the smallest container that it can hold take. */
const ENTRY_SIZE = 64;

export function setEntry(hash: Hash, key: string, value: unknown, context: Context): void {
  admit(hash, value, context);
  context.retain(key.length);
  setHashEntry(hash, key, value ?? null);
}

export function deleteEntry(hash: Hash, key: string, context: Context): void {
  admit(hash, null, context);
  deleteHashEntry(hash, key);
}

/** An index past the end fills the gap with nil, and a negative one counts from the end. */
export function setItem(items: unknown[], index: number, value: unknown, context: Context): void {
  if (index < -items.length) throw new LiquidError("invalid-argument", `The index ${index} is too small for the array`);
  admit(items, value, context);
  if (index > items.length) context.retain((index - items.length) * ENTRY_SIZE);
  while (items.length < index) items.push(null);
  items[index < 0 ? index + items.length : index] = value ?? null;
}

export function appendItem(items: unknown[], value: unknown, context: Context): void {
  setItem(items, items.length, value, context);
}

/** For the values of a literal. Literals can nest in a loop, and so keep any number alive behind one variable. */
export function retainValues(values: readonly unknown[], context: Context): unknown[] {
  context.retain(values.reduce<number>((size, value) => size + sizeOf(value), ENTRY_SIZE));
  return values.map((value) => value ?? null);
}

/** What a container holds is in no variable's count, so it is charged for the rest of the render. */
function admit(container: object, value: unknown, context: Context): void {
  if (Object.isFrozen(container)) throw new LiquidError("invalid-argument", "This value cannot be changed");
  context.retain(ENTRY_SIZE + sizeOf(value));
}

/** A value over 1 KB was charged when it was made. */
function sizeOf(value: unknown): number {
  const plain = unwrapSafe(value);
  return 8 + Math.min(typeof plain === "string" ? plain.length : Array.isArray(plain) ? 8 * plain.length : 0, 1024);
}
