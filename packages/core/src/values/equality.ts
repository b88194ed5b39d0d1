import type { Context } from "../render/context.js";
import { adopt } from "./adopt.js";
import { isWhitespace } from "./characters.js";
import { plainValue } from "./drop.js";
import { hashKeys, hashSize, isHash } from "./hash.js";
import { asCollection } from "./iterable.js";
import { after, findIndex, type MaybePromise } from "./maybe-promise.js";
import { isNumeric, magnitude } from "./number.js";
import { member } from "./property.js";
import { Range } from "./range.js";
import { BLANK, Sentinel } from "./sentinel.js";
import { epochMilliseconds, isTime } from "./time.js";

/** Liquid's `==`: numbers by value, arrays and hashes by content, and no conversion between types. */
export function equals(left: unknown, right: unknown, context: Context): MaybePromise<boolean> {
  if (typeof left === "string" && typeof right === "string") {
    if (left.length > 256) context.work(left.length);
    return left === right;
  }
  if (typeof left === "number" && typeof right === "number") return left === right;
  return equalValues(plainValue(left) ?? null, plainValue(right) ?? null, context, undefined);
}

/** The containers that are being compared, or have been. Meeting a pair again cannot add a difference. */
type Pairs = Map<unknown, Set<unknown>>;

function equalValues(left: unknown, right: unknown, context: Context, pairs: Pairs | undefined): MaybePromise<boolean> {
  if (left instanceof Sentinel) return left === BLANK ? isBlank(right, context) : isEmpty(right, context);
  if (right instanceof Sentinel) return equalValues(right, left, context, pairs);
  if (left === right) return true;
  if (isNumeric(left))
    return isNumeric(right) && magnitude(left) <= magnitude(right) && magnitude(left) >= magnitude(right);
  if (typeof left !== "object" || typeof right !== "object" || left === null || right === null) return false;
  const collection = asCollection(left, context);
  if (collection) return after(collection.fetch(context), (items) => equalValues(items, right, context, pairs));
  if (asCollection(right, context)) return equalValues(right, left, context, pairs);
  if (left instanceof Range) return right instanceof Range && left.first === right.first && left.last === right.last;
  if (isTime(left)) return isTime(right) && epochMilliseconds(left) === epochMilliseconds(right);

  if (Array.isArray(left)) {
    if (!Array.isArray(right) || left.length !== right.length) return false;
    return equalParts(left, right, [...left.keys()], (items, index) => adopt(items[index], context), context, pairs);
  }
  if (!isHash(left) || !isHash(right) || hashSize(left) !== hashSize(right)) return false;
  return equalParts(left, right, hashKeys(left), (hash, key) => member(hash, key, context), context, pairs);
}

function equalParts<Container, Key>(
  left: Container,
  right: Container,
  keys: readonly Key[],
  read: (container: Container, key: Key) => unknown,
  context: Context,
  pairs: Pairs = new Map(),
): MaybePromise<boolean> {
  const partners = pairs.get(left) ?? new Set();
  if (partners.has(right)) return true;
  pairs.set(left, partners.add(right));
  context.work(64 * (keys.length + 1));
  const differs = (key: Key): MaybePromise<boolean> =>
    after(read(left, key), (mine) =>
      after(read(right, key), (theirs) =>
        theirs === undefined
          ? true
          : after(equalValues(plainValue(mine), plainValue(theirs), context, pairs), (same) => !same),
      ),
    );
  return after(findIndex(keys, differs), (index) => index === -1);
}

/** Whether the value is text, a list or a hash with nothing in it. */
export function isEmpty(input: unknown, context: Context): MaybePromise<boolean> {
  const value = plainValue(input);
  if (typeof value === "string" || Array.isArray(value)) return value.length === 0;
  const collection = asCollection(value, context);
  if (collection) return after(collection.fetch(context, 0, 1), (items) => items.length === 0);
  if (!isHash(value)) return false;
  const size = hashSize(value);
  context.work(size * 64);
  return size === 0;
}

/** Whether the value is nil, false, whitespace or empty. */
export function isBlank(input: unknown, context: Context): MaybePromise<boolean> {
  const value = plainValue(input);
  if (typeof value !== "string")
    return value === null || value === undefined || value === false || isEmpty(value, context);
  context.work(value.length);
  return isWhitespace(value);
}
