import { type Context, defineFilter, type MaybePromise } from "@decant/core";
import {
  adopt,
  after,
  epochMilliseconds,
  Float,
  hashKeys,
  isHash,
  isTime,
  mapEach,
  member,
  plainValue,
  Range,
} from "@decant/core/values";
import { isNil, selectEach } from "./select.js";

export const uniq = defineFilter({
  name: "uniq",
  description: "Keeps the first of the items that are the same, or whose property is. `1` and `1.0` are not the same.",
  example: ["{{ 'a,b,a' | split: ',' | uniq | join }}", "a b"],
  input: "list",
  parameters: [{ name: "property", type: "any", optional: true }],
  returns: "list",
  apply(items, property, context) {
    if (items.length < 2) return items;
    return after(isNil(property) ? items : selectEach(items, property, context), (keys) => {
      if (!keys) return null;
      if (keys.every(isOwnIdentity)) return firstOfEach(items, keys);
      const identities = new Identities(context);
      return after(
        mapEach(keys, (key) => identities.of(key)),
        (numbers) => firstOfEach(items, numbers),
      );
    });
  },
});

function isOwnIdentity(key: unknown): boolean {
  return typeof key === "number" || (typeof key === "string" && key.length < 1024);
}

function firstOfEach(items: readonly unknown[], identities: readonly unknown[]): unknown[] {
  const seen = new Set<unknown>();
  return items.filter((_item, index) => seen.size < seen.add(identities[index]).size);
}

/** Numbers values so that those with the same content get the same number. Each container is read once. */
class Identities {
  readonly #byValue = new Map<unknown, number>();
  readonly #byContent = new Map<string, number>();
  #next = 0;

  constructor(readonly context: Context) {}

  of(input: unknown): MaybePromise<number> {
    const value = plainValue(input) ?? null;
    this.context.work(typeof value === "string" ? 64 + value.length : 64);
    const known = this.#byValue.get(value);
    if (known !== undefined) return known;
    // A container that holds itself meets this provisional number.
    const own = this.#next++;
    this.context.reserveItems(this.#next * 4);
    this.#byValue.set(value, own);
    return after(this.#content(value), (content) => {
      if (content === undefined) return own;
      const identity = this.#byContent.get(content) ?? own;
      this.#byContent.set(content, identity);
      this.#byValue.set(value, identity);
      return identity;
    });
  }

  #content(value: unknown): MaybePromise<string | undefined> {
    const { context } = this;
    const settled = (part: unknown): MaybePromise<number> => after(part, (adopted) => this.of(adopted));
    if (value instanceof Float || value instanceof Range) return `number ${value}`;
    if (isTime(value)) return `time ${epochMilliseconds(value)}`;
    if (Array.isArray(value)) {
      return after(
        mapEach(value, (item) => settled(adopt(item, context))),
        (parts) => `array ${parts}`,
      );
    }
    if (!isHash(value)) return undefined;
    const entry = (key: unknown): MaybePromise<string> =>
      after(settled(key), (name) => after(settled(member(value, key, context)), (part) => `${name}:${part}`));
    return after(mapEach(hashKeys(value), entry), (entries) => `hash ${entries.sort()}`);
  }
}
