import { Drop } from "../values/drop.js";
import type { Context } from "./context.js";
import { findVariable } from "./variables.js";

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
  assigned: Map<string, unknown> | undefined = undefined;
  fallbacks: Map<string, unknown> | undefined = undefined;
  /** There are few enough for a list to be faster than a Map. */
  private states: State | undefined = undefined;
  private selfDrop: Drop | undefined = undefined;

  state<T>(create: () => T): T {
    for (let state = this.states; state; state = state.next) if (state.create === create) return state.value as T;
    const value = create();
    this.states = { create, value, next: this.states };
    return value;
  }

  self(root: Context): Drop {
    this.selfDrop ??= new Self(root);
    return this.selfDrop;
  }
}

export function scopeOf(context: Context): Scope {
  const { root } = context;
  root.scope ??= new Scope();
  return root.scope;
}

/** `self`: the variables of the scope where it was read, wherever it is passed. */
class Self extends Drop {
  readonly #root: Context;

  constructor(root: Context) {
    super();
    this.#root = root;
  }

  override liquidMethodMissing(key: unknown): unknown {
    return typeof key === "string" ? findVariable(this.#root.innermost, key, false) : undefined;
  }

  override toString(): string {
    return "Liquid::SelfDrop";
  }
}
