import { type Hash, hashKeys, isHash } from "@decant/core/values";

export type Entries = Map<unknown, unknown>;

/** Hashes merge at every depth, and anything else replaces. Each pair merges once, since YAML's aliases can form cycles. */
export function merge(base: Hash, addition: Hash): Entries {
  const results = new Map<Hash, Map<Hash, Entries>>();
  const pending: [merged: Entries, addition: Hash][] = [];

  function resultFor(left: Hash, right: Hash): Entries {
    const byRight = results.get(left) ?? new Map<Hash, Entries>();
    results.set(left, byRight);
    let merged = byRight.get(right);
    if (!merged) {
      merged = entriesOf(left);
      byRight.set(right, merged);
      pending.push([merged, right]);
    }
    return merged;
  }

  const root = resultFor(base, addition);
  for (const [merged, right] of pending) {
    for (const [key, value] of entriesOf(right)) {
      const earlier = merged.get(key);
      merged.set(key, isHash(earlier) && isHash(value) ? resultFor(earlier, value) : value);
    }
  }
  return root;
}

/** A copy, in the hash's order. */
export function entriesOf(hash: Hash): Entries {
  return hash instanceof Map
    ? new Map(hash)
    : new Map(hashKeys(hash).map((key) => [key, (hash as Record<string, unknown>)[key as string]]));
}
