import type { Context } from "../render/context.js";
import { Drop } from "./drop.js";

class Keyed extends Drop {
  readonly #load: (key: string, context: Context) => unknown;

  constructor(load: (key: string, context: Context) => unknown) {
    super();
    this.#load = load;
  }

  override liquidMethodMissing(key: unknown, context: Context): unknown {
    if (typeof key !== "string" && typeof key !== "number") return undefined;
    return context.run.once(this, `${key}`, () => context.run.accept(this.#load(`${key}`, context)));
  }

  override toString(): string {
    return "";
  }
}

/** A value whose properties are loaded on first use, once a render: `products['handle']`. */
export function keyed(load: (key: string, context: Context) => unknown): Drop {
  return new Keyed(load);
}
