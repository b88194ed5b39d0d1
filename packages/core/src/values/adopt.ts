import type { Context } from "../render/context.js";
import { after } from "./maybe-promise.js";

/** Presents instances of one of the host's classes to templates as something else. */
export interface Converter<T = never> {
  readonly type: abstract new (...parameters: never[]) => unknown;
  convert(value: T, context: Context): unknown;
}

interface Protocols {
  toLiquid?: unknown;
  then?: unknown;
}

/**
 * Takes a value in from the host. Plain data comes back as it is. Promises are awaited, functions
 * are called, and converters and `toLiquid` are applied. The result is never `undefined`, which
 * stands for a missing value, and it is a promise only in an async render.
 */
export function adopt(value: unknown, context: Context): unknown {
  if (typeof value === "string" || typeof value === "number" || typeof value === "boolean") return value;
  if (typeof value === "object") return value === null || isPlain(value) ? value : convert(value, context);
  if (typeof value === "function") return callLazy(value as Lazy, undefined, context);
  return typeof value === "bigint" ? value : null;
}

/** Whether the object is an array or an object literal that asks for no conversion. */
export function isPlain(value: object & Protocols): boolean {
  const type = value.constructor;
  if (type !== Object) return type === Array;
  return (value.toLiquid ?? value.then) === undefined;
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
  if (value instanceof String || value instanceof Number || value instanceof Boolean) return value.valueOf();
  if (value instanceof URL) return value.href;
  return value instanceof Set ? run.once(value, "items", () => [...value]) : value;
}

type Lazy = (this: unknown, context: Context) => unknown;

/** A function in the data is a lazy value: it is called on first use, and once a render. */
export function callLazy(lazy: Lazy, holder: object | undefined, context: Context): unknown {
  return context.run.once(holder ?? lazy, lazy, () => adopt(lazy.call(holder, context), context));
}

function adoptResult(result: unknown, context: Context): unknown {
  return after(result, (value) => adopt(value, context));
}
