import { Drop } from "../values/drop.js";
import type { Context } from "./context.js";

/**
 * What a template shares with the partials that it includes, beyond its own slots. Most renders of
 * a partial need none of it, so it is made on first use.
 */
export class Scope {
  /** Variables that were assigned by name, and for which the root template has no slot of its own. */
  assigned: Map<string, unknown> | undefined;
  fallbacks: Map<string, unknown> | undefined;
  #states: Map<unknown, unknown> | undefined;
  #self: Drop | undefined;

  state<T>(create: () => T): T {
    this.#states ??= new Map();
    let state = this.#states.get(create) as T | undefined;
    if (state === undefined) {
      state = create();
      this.#states.set(create, state);
    }
    return state;
  }

  self(root: Context): Drop {
    this.#self ??= new Self(root);
    return this.#self;
  }
}

/** `self`: the variables of the scope where it was read, wherever it is passed. */
class Self extends Drop {
  readonly #root: Context;

  constructor(root: Context) {
    super();
    this.#root = root;
  }

  override liquidMethodMissing(key: unknown): unknown {
    return typeof key === "string" ? this.#root.innermost.find(key, false) : undefined;
  }

  override toString(): string {
    return "Liquid::SelfDrop";
  }
}
