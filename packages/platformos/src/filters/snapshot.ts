import { type Context, type MaybePromise, SafeString } from "@decant/core";
import {
  adopt,
  after,
  asCollection,
  type Hash,
  hashFrom,
  hashKeys,
  isHash,
  isTruthy,
  mapEach,
  member,
  plainValue,
  toText,
} from "@decant/core/values";
import { hashOf, invalid, isNil } from "./operands.js";

export type Entry = readonly [key: string, value: unknown];

/** A hash that came from `snapshot`, and so holds nothing that is still to be waited for. */
export type SettledHash = Readonly<Record<string, unknown>>;

const DEEPEST = 100;
/** About what a value takes, with its place in a container. */
const VALUE_SIZE = 32;

/** The entries of a hash, read through the property gate. */
export function entriesOf(hash: Hash, context: Context): MaybePromise<Entry[]> {
  const keys = hashKeys(hash);
  context.work(64 * keys.length);
  context.allocate(VALUE_SIZE * keys.length);
  return mapEach(keys, (key) => after(member(hash, key, context), (value): Entry => [String(key), value]));
}

/**
 * A deep copy in which every promise is settled. It is a tree of bounded depth that the budget has paid for,
 * so code that walks it needs no guard against cycles, or against one hash that stands in it a billion times.
 */
export function snapshot(root: unknown, context: Context): MaybePromise<unknown> {
  let size = 0;

  function copy(input: unknown, depth: number): unknown {
    if (depth > DEEPEST) throw invalid("The value nests too deep, or holds itself");
    size += VALUE_SIZE;
    context.reserve(size);
    context.work(200);
    const plain = plainValue(input);
    const value = typeof plain === "object" && !(input instanceof SafeString) ? plain : input;
    const copyInner = (inner: unknown): unknown => after(inner, (settled) => copy(settled, depth + 1));
    if (Array.isArray(value)) return mapEach(value, (item) => copyInner(adopt(item, context)));
    if (!isHash(value)) return value ?? null;
    const collection = asCollection(value, context);
    if (collection) return copyInner(collection.fetch(context));
    const copyEntry = (key: unknown): MaybePromise<Entry> =>
      after(copyInner(member(value, key, context)), (inner): Entry => [String(key), inner]);
    return after(mapEach(hashKeys(value), copyEntry), hashFrom);
  }

  return after(copy(root, 0), (copied) => {
    context.allocate(size);
    return copied;
  });
}

export function isSettledHash(value: unknown): value is SettledHash {
  return isHash(value);
}

export function settledEntries(hash: SettledHash): Entry[] {
  return (hashKeys(hash) as string[]).map((key) => [key, hash[key]]);
}

/** The text of a value from a snapshot. It is charged, since one long text can stand in many places. */
export function settledText(value: unknown, context: Context): string {
  const text = toText(value, context) as string;
  context.allocate(text.length);
  return text;
}

/** The options of one call. One that is nil counts as left out. */
export class Settings {
  readonly entries: ReadonlyMap<string, unknown>;
  readonly #context: Context;

  constructor(hash: SettledHash, context: Context) {
    this.entries = new Map(settledEntries(hash).filter(([, value]) => !isNil(value)));
    this.#context = context;
  }

  flag(name: string, fallback = false): boolean {
    return this.entries.has(name) ? isTruthy(this.entries.get(name)) : fallback;
  }

  text(name: string, fallback = ""): string {
    return this.entries.has(name) ? settledText(this.entries.get(name), this.#context) : fallback;
  }

  number(name: string, fallback: number): number {
    const value = Number(this.text(name, String(fallback)));
    if (!Number.isFinite(value)) throw invalid(`The option ${name} must be a number`);
    return value;
  }
}

export function settingsOf(options: unknown, context: Context): MaybePromise<Settings> {
  return after(snapshot(hashOf(options), context), (hash) => new Settings(hash as SettledHash, context));
}
