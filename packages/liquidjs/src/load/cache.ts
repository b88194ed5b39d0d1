import type { Template } from "../extend/tag.js";

export interface LiquidCache {
  read(key: string): Template[] | undefined | Promise<Template[] | undefined>;
  write(key: string, templates: Template[]): unknown;
  remove(key: string): unknown;
  clear?(): void;
}

/** When it is full, the entry that was used longest ago makes room. */
export class RecentCache<Value> {
  readonly #entries = new Map<string, Value>();

  constructor(readonly limit: number) {}

  read(key: string): Value | undefined {
    const value = this.#entries.get(key);
    if (value !== undefined && this.#entries.size >= this.limit) this.write(key, value);
    return value;
  }

  write(key: string, value: Value): void {
    this.#entries.delete(key);
    this.#entries.set(key, value);
    if (this.#entries.size > this.limit) this.remove(this.#entries.keys().next().value as string);
  }

  remove(key: string): void {
    this.#entries.delete(key);
  }

  clear(): void {
    this.#entries.clear();
  }
}
