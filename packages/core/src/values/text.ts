import type { Context } from "../render/context.js";
import { adopt } from "./adopt.js";
import { Drop, plainValue } from "./drop.js";
import { type Hash, hashKeys, isHash } from "./hash.js";
import { asCollection } from "./iterable.js";
import { eachLeaf } from "./list.js";
import { after, forEach, type MaybePromise } from "./maybe-promise.js";
import { BIGINT_WORK, numberText } from "./number.js";
import { member } from "./property.js";
import { unwrapSafe } from "./safe-string.js";
import { TextBuilder } from "./text-builder.js";
import { isTime, timeText } from "./time.js";

/** Ruby's `to_s`, which is how a filter sees a value as text. Arrays and hashes are inspected. */
export function toText(value: unknown, context: Context): MaybePromise<string> {
  if (typeof value === "string") return value;
  if (typeof value === "number") return numberText(value);
  if (value === null || value === undefined) return "";
  if (typeof value === "bigint") context.work(BIGINT_WORK);
  if (value instanceof Drop) {
    const plain = plainValue(value);
    return plain === value ? value.toString() : after(adopt(plain, context), (adopted) => toText(adopted, context));
  }
  if (isTime(value)) return timeText(value, context.timeZone);
  const hasParts = Array.isArray(value) || isHash(value) || asCollection(value, context);
  return hasParts ? inspect(value, context) : String(value);
}

/** What `{{ value }}` prints. Unlike `toText`, it runs the items of an array together. */
export function toOutput(value: unknown, context: Context): MaybePromise<string> {
  if (typeof value === "number") return numberText(value);
  return typeof value === "object" ? joinLeaves(value, context, toText) : toText(value, context);
}

/** Prints each item of a list, at any depth, or the value itself if it is no list. */
export function joinLeaves(
  value: unknown,
  context: Context,
  print: (leaf: unknown, context: Context) => MaybePromise<string>,
): MaybePromise<string> {
  const collection = value instanceof Drop ? undefined : asCollection(value, context);
  if (collection) return after(collection.fetch(context), (items) => joinLeaves(items, context, print));
  if (!Array.isArray(value)) return print(value, context);
  const text = new TextBuilder(context);
  return after(
    eachLeaf(value, context, (leaf) => after(print(leaf, context), (piece) => text.add(piece))),
    () => text.toString(),
  );
}

/** Ruby's `inspect`, with hashes written `{"key"=>value}` as Liquid writes them. */
export function inspect(value: unknown, context: Context): MaybePromise<string> {
  const inspection = new Inspection(context);
  return after(inspection.add(value), () => inspection.text.toString());
}

class Inspection {
  readonly text: TextBuilder;
  readonly #ancestors = new Set<unknown>();

  constructor(readonly context: Context) {
    this.text = new TextBuilder(context);
  }

  add(input: unknown): MaybePromise<unknown> {
    const { context, text } = this;
    const value = unwrapSafe(input);
    if (typeof value === "string") return this.#addString(value);
    if (value === null || value === undefined) return text.add("nil");
    const collection = value instanceof Drop ? undefined : asCollection(value, context);
    if (collection) return after(collection.fetch(context), (items) => this.add(items));
    if (Array.isArray(value))
      return this.#addEach(value, "[]", value, (item) => this.#addPending(adopt(item, context)));
    if (isHash(value)) return this.#addEach(value, "{}", hashKeys(value), (key) => this.#addEntry(value, key));
    return after(toText(value, context), (piece) => text.add(piece));
  }

  #addPending(value: unknown): MaybePromise<unknown> {
    return after(value, (settled) => this.add(settled));
  }

  #addEntry(hash: Hash, key: unknown): MaybePromise<unknown> {
    return after(this.add(key), () => {
      this.text.add("=>");
      return this.#addPending(member(hash, key, this.context));
    });
  }

  #addEach(
    container: unknown,
    brackets: "[]" | "{}",
    parts: readonly unknown[],
    addPart: (part: unknown) => MaybePromise<unknown>,
  ): MaybePromise<unknown> {
    if (this.#ancestors.has(container)) return this.text.add(`${brackets[0]}...${brackets[1]}`);
    this.#ancestors.add(container);
    this.text.add(brackets.charAt(0));
    const added = forEach(parts, (part, index) => {
      if (index > 0) this.text.add(", ");
      return addPart(part);
    });
    return after(added, () => {
      this.#ancestors.delete(container);
      this.text.add(brackets.charAt(1));
    });
  }

  #addString(value: string): void {
    let copied = 0;
    this.text.add('"');
    for (const { 0: character, index } of value.matchAll(NEEDS_ESCAPE)) {
      this.text.add(value.slice(copied, index) + (ESCAPES.get(character) ?? codePointEscape(character)));
      copied = index + character.length;
    }
    this.text.add(`${value.slice(copied)}"`);
  }
}

const NEEDS_ESCAPE = /["\\\p{Cc}\p{Cn}\p{Cs}\u2028\u2029]|#(?=[{$@])/gu;

const ESCAPES = new Map(
  Object.entries({
    '"': '\\"',
    "\\": "\\\\",
    "#": "\\#",
    "\n": "\\n",
    "\r": "\\r",
    "\t": "\\t",
    "\f": "\\f",
    "\v": "\\v",
    "\b": "\\b",
    "\x07": "\\a",
    "\x1B": "\\e",
    "\x7F": "\\x7F",
  }),
);

function codePointEscape(character: string): string {
  const digits = (character.codePointAt(0) as number).toString(16).toUpperCase();
  return digits.length > 4 ? `\\u{${digits}}` : `\\u${digits.padStart(4, "0")}`;
}
