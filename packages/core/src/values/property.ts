// The first gate. Every read of the host's data goes through `member`, which yields own data and
// what a drop exposes, and never a member of a prototype.
import type { Context } from "../render/context.js";
import { adopt, callLazy } from "./adopt.js";
import { characterCount, lastCharacter, sliceCharacters } from "./characters.js";
import type { Collection } from "./collection.js";
import { Drop, dropMember, plainValue } from "./drop.js";
import { type Hash, hashKeys, hashSize, isHash } from "./hash.js";
import { asCollection } from "./iterable.js";
import { after } from "./maybe-promise.js";
import { integerSize, isInteger } from "./number.js";
import { Range } from "./range.js";
import { SafeString } from "./safe-string.js";

const hasOwn = Object.prototype.hasOwnProperty;
const isOwnData = Object.prototype.propertyIsEnumerable;

/** The keys that `a.key` answers for lists, text and hashes that have no such entry. */
export const COMMANDS: ReadonlyMap<string, (value: unknown, context: Context) => unknown> = new Map([
  ["size", sizeOf],
  ["first", firstOf],
  ["last", lastOf],
]);

/** `object[key]`, adopted. The result is `undefined` if there is no such member. */
export function member(object: unknown, key: unknown, context: Context): unknown {
  if (typeof object !== "object" || object === null) return undefined;
  if (typeof key === "string" && object.constructor === Object) {
    return hasOwn.call(object, key) || isOffered(object, key) ? ownValue(object, key, context) : undefined;
  }
  if (typeof key === "number" && Array.isArray(object)) return itemAt(object, key, context);
  return uncommonMember(object, plainValue(key), context);
}

/** `object.name`: a member, or else the result of the command of that name. */
export function property(object: unknown, name: string, context: Context): unknown {
  if (name === "size" && Array.isArray(object)) return object.length;
  const value = member(object, name, context);
  return value === undefined ? COMMANDS.get(name)?.(object, context) : value;
}

/** A proxy of an object literal can say that it has a key without describing the property. */
function isOffered(object: object, key: string): boolean {
  return key in object && !(key in Object.prototype) && Object.getPrototypeOf(object) === Object.prototype;
}

function uncommonMember(object: object, key: unknown, context: Context): unknown {
  if (object instanceof Drop) return exposed(object, key, context);
  if (Array.isArray(object)) return isInteger(key) ? itemAt(object, Number(key), context) : undefined;
  if (object instanceof Map) return object.has(key) ? adopt(object.get(key), context) : undefined;
  const collection = asCollection(object, context);
  if (collection) return isInteger(key) ? fetchItem(collection, Number(key), context) : undefined;
  if (typeof key !== "string" || !isHash(object) || !isOwnData.call(object, key)) return undefined;
  // A function on an instance of one of the host's classes is its behaviour, not a lazy value.
  const prototype: unknown = Object.getPrototypeOf(object);
  const isPlain = prototype === null || Object.getPrototypeOf(prototype) === null;
  return isPlain || typeof (object as Record<string, unknown>)[key] !== "function"
    ? ownValue(object, key, context)
    : null;
}

function ownValue(object: object, key: string, context: Context): unknown {
  const value = (object as Record<string, unknown>)[key];
  return typeof value === "string" || typeof value === "number" ? value : adoptMember(value, object, context);
}

/** Adopts a value that was read from an own property of the holder. */
export function adoptMember(value: unknown, holder: object, context: Context): unknown {
  return typeof value === "function" ? callLazy(value as () => unknown, holder, context) : adopt(value, context);
}

function exposed(drop: Drop, key: unknown, context: Context): unknown {
  const declared = dropMember(drop, key);
  if (declared) return adopt(declared.read.call(drop, context), context);
  if (typeof key === "string" && isOwnData.call(drop, key)) return ownValue(drop, key, context);
  const value = drop.liquidMethodMissing?.(key, context);
  return value === undefined ? undefined : adopt(value, context);
}

function itemAt(items: readonly unknown[], index: number, context: Context): unknown {
  if (!Number.isInteger(index) || index >= items.length || index < -items.length) return undefined;
  return adopt(items[index < 0 ? index + items.length : index], context);
}

function fetchItem(collection: Collection, index: number, context: Context): unknown {
  if (index >= 0) return after(collection.fetch(context, index, 1), (items) => itemAt(items, 0, context));
  return after(collection.size(context), (size) =>
    size + index < 0 ? undefined : fetchItem(collection, size + index, context),
  );
}

export function sizeOf(value: unknown, context: Context): unknown {
  if (Array.isArray(value)) return value.length;
  if (typeof value === "string") {
    context.work(value.length);
    return characterCount(value);
  }
  if (isInteger(value)) return integerSize(value);
  if (value instanceof Range) return value.size;
  if (value instanceof Drop) return askDrop(value, "size", context);
  const collection = asCollection(value, context);
  if (collection) return collection.size(context);
  if (!isHash(value)) return undefined;
  const size = hashSize(value);
  context.work(size * 64);
  return size;
}

export function firstOf(value: unknown, context: Context): unknown {
  if (Array.isArray(value)) return adopt(value[0], context);
  if (typeof value === "string") return sliceCharacters(touch(value, context), 0, 1);
  if (value instanceof Range) return value.first;
  if (value instanceof Drop) return askDrop(value, "first", context);
  const collection = asCollection(value, context);
  if (collection) return after(fetchItem(collection, 0, context), orNil);
  return isHash(value) ? firstEntry(value, context) : undefined;
}

export function lastOf(value: unknown, context: Context): unknown {
  if (Array.isArray(value)) return adopt(value[value.length - 1], context);
  if (typeof value === "string") return lastCharacter(touch(value, context));
  if (value instanceof Range) return value.last;
  if (value instanceof Drop) return askDrop(value, "last", context);
  const collection = asCollection(value, context);
  return collection && after(fetchItem(collection, -1, context), orNil);
}

function orNil(value: unknown): unknown {
  return value ?? null;
}

/** Reading any character of concatenated text makes the JavaScript engine copy all of it. */
function touch(text: string, context: Context): string {
  context.work(text.length);
  return text;
}

function firstEntry(hash: Hash, context: Context): unknown {
  const keys = hashKeys(hash);
  context.work(keys.length * 64);
  return keys.length === 0 ? null : after(member(hash, keys[0], context), (value) => [keys[0], value]);
}

function askDrop(drop: Drop, command: string, context: Context): unknown {
  if (dropMember(drop, command) || isOwnData.call(drop, command)) return exposed(drop, command, context);
  const content = drop instanceof SafeString ? drop.valueOf() : asCollection(drop, context);
  return content === undefined ? undefined : COMMANDS.get(command)?.(content, context);
}
