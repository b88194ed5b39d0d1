import { Drop } from "./drop.js";

/** Text that is already markup, and that auto-escaping leaves alone. */
export class SafeString extends Drop {
  readonly #text: string;

  constructor(text: string) {
    super();
    this.#text = text;
  }

  override valueOf(): string {
    return this.#text;
  }

  override toString(): string {
    return this.#text;
  }

  toJSON(): string {
    return this.#text;
  }
}

/** The text of a safe string, or else the value itself. */
export function unwrapSafe(value: unknown): unknown {
  return value instanceof SafeString ? value.valueOf() : value;
}
