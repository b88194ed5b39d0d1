import type { MaybePromise } from "@decant/core";
import { LRUCache } from "lru-cache";

/** Where the `cache` tag keeps text. Keys come from templates, and may be any text. */
export interface CacheStore {
  get(key: string): MaybePromise<string | undefined>;
  /** Without `seconds`, the entry may stay for good. */
  set(key: string, text: string, seconds: number | undefined): MaybePromise<void>;
}

/** Keeps up to so many characters in this process, and drops what was used longest ago. */
export function memoryStore(characters = 10_000_000): CacheStore {
  const entries = new LRUCache<string, string>({
    maxSize: characters,
    sizeCalculation: (text, key) => key.length + text.length + 100,
  });
  return {
    get: (key) => entries.get(key),
    set: (key, text, seconds) =>
      void entries.set(key, text, { ttl: seconds === undefined ? 0 : Math.ceil(seconds * 1000) }),
  };
}
