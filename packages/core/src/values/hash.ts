import { Collection } from "./collection.js";
import { Drop } from "./drop.js";
import { Lambda } from "./lambda.js";
import { Float } from "./number.js";
import { Range } from "./range.js";
import { Sentinel } from "./sentinel.js";
import { isTime } from "./time.js";

/** Liquid's hash: a Map, or an object seen through its own enumerable properties. */
export type Hash = ReadonlyMap<unknown, unknown> | Readonly<Record<string, unknown>>;

/** JavaScript lists integer-like keys first, so a hash that has some records its true order here. */
const KEY_ORDER = Symbol("key order");

export function isHash(value: unknown): value is Hash {
  if (typeof value !== "object" || value === null) return false;
  if (value.constructor === Object) return true;
  return !(
    Array.isArray(value) ||
    value instanceof Drop ||
    value instanceof Float ||
    value instanceof Range ||
    value instanceof Collection ||
    value instanceof Sentinel ||
    value instanceof Lambda ||
    isTime(value)
  );
}

export function hashKeys(hash: Hash): readonly unknown[] {
  if (hash instanceof Map) return [...hash.keys()];
  const keys = Object.keys(hash);
  const order = (hash as { [KEY_ORDER]?: string[] })[KEY_ORDER];
  if (!order) return keys;
  // The host may have changed the object since its order was recorded.
  return [...new Set([...order.filter((key) => Object.hasOwn(hash, key)), ...keys])];
}

export function hashSize(hash: Hash): number {
  return hash instanceof Map ? hash.size : Object.keys(hash).length;
}

/** A plain object that keeps the order of its entries, and in which `__proto__` is an ordinary key. */
export function hashFrom(entries: readonly (readonly [string, unknown])[]): Record<string, unknown> {
  const hash = Object.fromEntries(entries);
  if (entries.length > 1 && entries.some(([key]) => /^\d+$/.test(key))) {
    Object.defineProperty(hash, KEY_ORDER, { value: entries.map(([key]) => key) });
  }
  return hash;
}

/**
 * Changes a hash in place, for flavors whose hashes are references. A new key comes last, whatever
 * it spells, and `__proto__` is an ordinary key.
 */
export function setHashEntry(hash: Hash, key: string, value: unknown): void {
  if (hash instanceof Map) return void hash.set(key, value);
  if (!Object.hasOwn(hash, key)) {
    const order = (hash as { [KEY_ORDER]?: string[] })[KEY_ORDER];
    if (order) order.push(key);
    else if (/^\d+$/.test(key)) Object.defineProperty(hash, KEY_ORDER, { value: [...Object.keys(hash), key] });
  }
  Object.defineProperty(hash, key, { value, writable: true, enumerable: true, configurable: true });
}

export function deleteHashEntry(hash: Hash, key: string): void {
  if (hash instanceof Map) return void hash.delete(key);
  const order = (hash as { [KEY_ORDER]?: string[] })[KEY_ORDER];
  if (order?.includes(key)) order.splice(order.indexOf(key), 1);
  delete (hash as Record<string, unknown>)[key];
}
