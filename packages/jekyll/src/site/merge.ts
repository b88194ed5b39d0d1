import { hashFrom, hashKeys } from "@decant/core/values";
import { isSettings, type Settings } from "../values/settings.js";

/** Jekyll's deep merge: hashes merge, nil changes nothing, and any other value replaces. */
export function merged(base: Settings, changes: Settings): Record<string, unknown> {
  const entries = new Map(entriesOf(base));
  for (const [key, value] of entriesOf(changes)) {
    const old = entries.get(key);
    entries.set(key, isSettings(old) && isSettings(value) ? merged(old, value) : (value ?? old ?? null));
  }
  return hashFrom([...entries]);
}

/** In the order in which they were written. */
export function entriesOf(settings: Settings): [string, unknown][] {
  return (hashKeys(settings) as string[]).map((key) => [key, settings[key]]);
}
