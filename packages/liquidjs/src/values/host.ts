// Values on their way between the engine and the program's own filters and tags.
import { type Context, type Converter, Drop } from "@decant/core";
import { Float, isTime, Lambda, member, plainValue, Range, toList } from "@decant/core/values";

// biome-ignore lint/suspicious/noExplicitAny: programs written against LiquidJS's types rely on its `any`.
export type Any = any;

/** An instance of a class that says how it prints. Core alone would print its fields, as a hash. */
class Printable extends Drop {
  readonly #instance: object;

  constructor(instance: object) {
    super();
    this.#instance = instance;
  }

  static unwrap(printable: Printable): object {
    return printable.#instance;
  }

  override liquidMethodMissing(key: unknown, context: Context): unknown {
    const instance = this.#instance;
    // An error's `message`, `stack` and `cause` are its own data, but core reads only what is enumerable.
    if (instance instanceof Error && isErrorField(key) && Object.hasOwn(instance, key)) return instance[key];
    return member(instance, key, context);
  }

  override toString(): string {
    return String(this.#instance);
  }

  toJSON(): unknown {
    return (this.#instance as { toJSON?(): unknown }).toJSON?.() ?? this.#instance;
  }
}

function isErrorField(key: unknown): key is "message" | "stack" | "cause" {
  return key === "message" || key === "stack" || key === "cause";
}

const printables = new WeakMap<object, Printable>();

export const printableConverter: Converter<object> = {
  type: Object,
  convert(value) {
    if (!isPrintable(value)) return value;
    const printable = printables.get(value) ?? new Printable(value);
    printables.set(value, printable);
    return printable;
  },
};

function isPrintable(value: object): boolean {
  if (value instanceof Drop || value.toString === Object.prototype.toString || "toLiquid" in value) return false;
  if (value instanceof Float || value instanceof Range || value instanceof Lambda || isTime(value)) return false;
  const isBoxed = value instanceof String || value instanceof Number || value instanceof Boolean;
  return !isBoxed && (value instanceof Uint8Array || !(Symbol.iterator in value));
}

/** The engine's own kinds of value as JavaScript has them. */
export function toHost(value: unknown, context: Context): unknown {
  if (typeof value !== "object" || value === null) return value;
  if (value instanceof Float) return value.value;
  if (value instanceof Printable) return Printable.unwrap(value);
  return value instanceof Range ? toList(value, context) : value;
}

/** The value that a drop stands for, or else the value itself. */
export function toValue(value: Any): Any {
  return plainValue(value);
}
