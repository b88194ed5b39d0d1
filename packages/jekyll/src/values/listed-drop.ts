import { Drop } from "@decant/core";

/** Symbols keep these methods from templates. */
export const KEYS: unique symbol = Symbol("keys");
export const NESTED_KEYS: unique symbol = Symbol("nested keys");

/** A drop that can list its keys, as all of Jekyll's do for `jsonify` and `inspect`. */
export abstract class ListedDrop extends Drop {
  abstract [KEYS](): readonly string[];

  /** The keys to list when it stands inside another drop, where links to its neighbours would never end. */
  [NESTED_KEYS](): readonly string[] {
    return this[KEYS]();
  }
}
