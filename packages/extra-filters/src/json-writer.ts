import { type Context, Drop, LiquidError, type MaybePromise } from "@decant/core";
import { escapeByCode } from "@decant/core/internal";
import {
  adopt,
  after,
  asCollection,
  epochMilliseconds,
  forEach,
  hashKeys,
  isHash,
  isNumeric,
  isTime,
  magnitude,
  member,
  Range,
  TextBuilder,
  toList,
  toText,
} from "@decant/core/values";

const UNSAFE = /[<>&'\u2028\u2029]/g;
const CHUNK = 8192;

export class JsonWriter {
  readonly text: TextBuilder;
  readonly #ancestors = new Set<unknown>();

  constructor(
    readonly indent: string,
    readonly context: Context,
  ) {
    this.text = new TextBuilder(context);
  }

  /** `margin` starts a line at the value's own depth. */
  add(value: unknown, margin: string): MaybePromise<unknown> {
    const { context, text } = this;
    const addSettled = (part: unknown, at: string): MaybePromise<unknown> =>
      after(part, (settled) => this.add(settled, at));
    if (typeof value === "string") return this.#addString(value);
    if (value === null || value === undefined || typeof value === "boolean") return text.add(`${value ?? null}`);
    if (isNumeric(value))
      return typeof value === "bigint" || Number.isFinite(magnitude(value))
        ? text.add(toText(value, context) as string)
        : text.add("null");
    if (isTime(value)) return this.add(new Date(epochMilliseconds(value)).toJSON(), margin);
    if (Array.isArray(value))
      return this.#addEach(value, "[]", value, margin, (item, inner) => addSettled(adopt(item, context), inner));
    if (value instanceof Drop) {
      const { toJSON } = value as { toJSON?: () => unknown };
      const plain = toJSON ? toJSON.call(value) : value.valueOf();
      if (plain !== value) return addSettled(adopt(plain, context), margin);
    }
    if (value instanceof Range || asCollection(value, context)) return addSettled(toList(value, context), margin);
    if (!(value instanceof Drop) && !isHash(value)) return text.add("null");
    return this.#addEach(
      value,
      "{}",
      value instanceof Drop ? Object.keys(value) : hashKeys(value),
      margin,
      (key, inner) =>
        after(toText(key, context), (name) => {
          this.#addString(name);
          text.add(this.indent ? ": " : ":");
          return addSettled(member(value, key, context), inner);
        }),
    );
  }

  #addEach(
    container: unknown,
    brackets: string,
    parts: readonly unknown[],
    margin: string,
    addPart: (part: unknown, margin: string) => unknown,
  ): MaybePromise<unknown> {
    if (this.#ancestors.has(container))
      throw new LiquidError("invalid-argument", "A value that contains itself cannot be written as JSON");
    const isLaidOut = this.indent !== "" && parts.length > 0;
    const inner = margin + this.indent;
    this.#ancestors.add(container);
    this.text.add(brackets.charAt(0));
    const added = forEach(parts, (part, index) => {
      this.text.add((index > 0 ? "," : "") + (isLaidOut ? inner : ""));
      return addPart(part, inner);
    });
    return after(added, () => {
      this.#ancestors.delete(container);
      this.text.add((isLaidOut ? margin : "") + brackets.charAt(1));
    });
  }

  /** A pair of surrogates that two chunks divide becomes two escapes, which mean the same. */
  #addString(value: string): void {
    this.text.add('"');
    for (let at = 0; at < value.length; at += CHUNK)
      this.text.add(
        JSON.stringify(value.slice(at, at + CHUNK))
          .slice(1, -1)
          .replace(UNSAFE, escapeByCode),
      );
    this.text.add('"');
  }
}
