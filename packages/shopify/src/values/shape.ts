// Filters take a store's drops and the host's plain or pending data alike. Each declares the shape that
// it needs, and gets it as settled, typed values, read through the engine's gate.
import type { Context, MaybePromise } from "@decant/core";
import {
  after,
  hashFrom,
  isTruthy,
  magnitude,
  mapEach,
  plainValue,
  property,
  toList,
  toNumber,
  toText,
} from "@decant/core/values";

interface Leaves {
  any: unknown;
  boolean: boolean;
  /** Nil gives no text. */
  text: string;
  number: number | undefined;
}

export type Shape = keyof Leaves | readonly [Shape] | { readonly [key: string]: Shape };

export type Shaped<S> = S extends keyof Leaves
  ? Leaves[S]
  : S extends readonly [infer Item]
    ? readonly Shaped<Item>[]
    : { readonly [Key in keyof S]: Shaped<S[Key]> };

export function read<const S extends Shape>(value: unknown, shape: S, context: Context): MaybePromise<Shaped<S>> {
  return after(value, (settled) => readSettled(settled, shape, context)) as MaybePromise<Shaped<S>>;
}

function readSettled(value: unknown, shape: Shape, context: Context): unknown {
  if (shape === "any") return value ?? undefined;
  if (shape === "boolean") return isTruthy(value);
  if (shape === "text") return toText(value, context);
  if (shape === "number") return numberOf(value, context);
  if (Array.isArray(shape)) {
    return after(toList(value, context), (items) => {
      context.allocateItems(items.length);
      return mapEach(items, (item) => readSettled(item, shape[0], context));
    });
  }
  const entries = mapEach(Object.entries(shape), ([key, inner]) =>
    after(read(property(value, key, context), inner, context), (part) => [key, part] as const),
  );
  return after(entries, hashFrom);
}

/** The value as a JavaScript number, unless it is nil. */
export function numberOf(value: unknown, context: Context): number | undefined {
  const plain = plainValue(value);
  return plain === null || plain === undefined ? undefined : Number(magnitude(toNumber(plain, context)));
}
