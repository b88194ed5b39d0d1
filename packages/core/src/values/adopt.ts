import type { Context } from "../render/context.js";
import { Collection } from "./collection.js";
import { Drop } from "./drop.js";
import { IterableSource } from "./iterable-source.js";
import { after } from "./maybe-promise.js";

/** Presents instances of one of the host's classes to templates as something else. */
export interface Converter<T = never> {
  readonly type: abstract new (...parameters: never[]) => unknown;
  convert(value: T, context: Context): unknown;
}

interface Protocols {
  toLiquid?: unknown;
  then?: unknown;
  [Symbol.iterator]?: unknown;
  [Symbol.asyncIterator]?: unknown;
}

/**
 * Takes a value in from the host. Plain data comes back as it is. Promises are awaited, functions
 * are called, and converters and `toLiquid` are applied. The result is never `undefined`, which
 * stands for a missing value, and it is a promise only in an async render.
 */
export function adopt(value: unknown, context: Context): unknown {
  switch (typeof value) {
    case "object":
      return value === null ? null : adoptObject(value, context);
    case "function":
      return callLazy(value as Lazy, undefined, context);
    case "symbol":
    case "undefined":
      return null;
    default:
      return value;
  }
}

function adoptObject(value: object & Protocols, context: Context): unknown {
  const type = value.constructor;
  return type === Array || (type === Object && !hasProtocol(value)) ? value : convert(value, context);
}

function hasProtocol(value: Protocols): boolean {
  return (value.toLiquid ?? value.then ?? value[Symbol.iterator] ?? value[Symbol.asyncIterator]) !== undefined;
}

function convert(value: object & Protocols, context: Context): unknown {
  const { run } = context;
  if (typeof value.then === "function") {
    // A query builder runs again each time that it is awaited.
    return run.once(value, "settled", () => adoptResult(run.wait(value as PromiseLike<unknown>), context));
  }
  for (const converter of run.converters) {
    if (!(value instanceof converter.type)) continue;
    const converted = converter.convert(value as never, context);
    if (converted !== value) return adopt(converted, context);
  }
  if (typeof value.toLiquid === "function") {
    const converted: unknown = value.toLiquid(context);
    if (converted !== value) return adopt(converted, context);
  }
  if (Array.isArray(value) || value instanceof Map || value instanceof Drop) return value;
  if (value instanceof String || value instanceof Number || value instanceof Boolean) return value.valueOf();
  if (value instanceof Set) return run.once(value, "items", () => [...value]);
  return iterableCollection(value, context) ?? value;
}

/** The items of a sync or async iterable, or undefined for any other object. */
export function iterableCollection(value: object, context: Context): Collection | undefined {
  if (!(Symbol.iterator in value || Symbol.asyncIterator in value)) return undefined;
  return context.run.once(
    value,
    "items",
    () => new Collection(new IterableSource(value as Iterable<unknown>)),
  ) as Collection;
}

type Lazy = (this: unknown, context: Context) => unknown;

/** A function in the data is a lazy value: it is called on first use, and once a render. */
export function callLazy(lazy: Lazy, holder: object | undefined, context: Context): unknown {
  return context.run.once(holder ?? lazy, lazy, () => adopt(lazy.call(holder, context), context));
}

function adoptResult(result: unknown, context: Context): unknown {
  return after(result, (value) => adopt(value, context));
}
