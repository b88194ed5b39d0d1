import { Drop } from "../values/drop.js";
import type { Context } from "./context.js";

interface State {
  readonly create: unknown;
  readonly value: unknown;
  readonly next: State | undefined;
}

/**
 * What a template shares with the partials that it includes, beyond its own slots. Most renders of
 * a partial need none of it, so it is made on first use.
 */
export class Scope {
  /** Variables that were assigned by name, and for which the root template has no slot of its own. */
  assigned: Map<string, unknown> | undefined;
  fallbacks: Map<string, unknown> | undefined;
  /** There are few enough for a list to be faster than a Map. */
  #states: State | undefined;
  #self: Drop | undefined;

  state<T>(create: () => T): T {
    for (let state = this.#states; state; state = state.next) if (state.create === create) return state.value as T;
    const value = create();
    this.#states = { create, value, next: this.#states };
    return value;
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
