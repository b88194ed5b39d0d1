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
  plainValue,
  Range,
  TextBuilder,
  type Time,
  toList,
  toText,
} from "@decant/core/values";

/** What Rails escapes, so that JSON can stand in a script element. */
const MARKUP = /[<>&\u2028\u2029]/g;
const DEEPEST = 100;

/** The value as JSON. In strings, each character that `escaped` matches is written by its code. */
export function toJson(value: unknown, context: Context, escaped: RegExp | null = MARKUP): MaybePromise<string> {
  const text = new TextBuilder(context);

  function addString(string: string): void {
    context.work(4 * string.length);
    context.reserve(string.length);
    const json = JSON.stringify(string);
    text.add(escaped ? json.replace(escaped, escapeByCode) : json);
  }

  function addEach<T>(brackets: string, parts: readonly T[], addPart: (part: T) => unknown): unknown {
    context.work(64 * (parts.length + 1));
    text.add(brackets.charAt(0));
    const added = forEach(parts, (part, index) => {
      if (index > 0) text.add(",");
      return addPart(part);
    });
    return after(added, () => text.add(brackets.charAt(1)));
  }

  function add(input: unknown, depth: number): unknown {
    if (depth > DEEPEST)
      throw new LiquidError("invalid-argument", "The value nests too deep for JSON, or holds itself");
    const value = plainValue(input) ?? null;
    const addInner = (inner: unknown): unknown => after(inner, (settled) => add(settled, depth + 1));
    if (typeof value === "string") return addString(value);
    if (value === null || typeof value === "boolean") return text.add(String(value));
    if (isNumeric(value)) {
      const isSpellable = typeof value === "bigint" || Number.isFinite(magnitude(value));
      return text.add(isSpellable ? (toText(value, context) as string) : "null");
    }
    if (isTime(value)) return addString(isoTime(value));
    if (Array.isArray(value)) return addEach("[]", value, (item) => addInner(adopt(item, context)));
    if (value instanceof Range || (!(value instanceof Drop) && asCollection(value, context)))
      return addInner(toList(value, context));
    if (!isHash(value)) return after(toText(value, context), addString);
    return addEach("{}", hashKeys(value), (key) => {
      addString(String(key));
      text.add(":");
      return addInner(member(value, key, context));
    });
  }

  return after(add(value, 0), () => text.toString());
}

function isoTime(time: Time): string {
  const offset = time instanceof Date ? 0 : Math.trunc(time.offset);
  const local = new Date(epochMilliseconds(time) + offset * 60_000).toJSON() ?? "";
  if (offset === 0) return local;
  return local.replace("Z", (offset < 0 ? "-" : "+") + new Date(Math.abs(offset) * 60_000).toJSON().slice(11, 16));
}
