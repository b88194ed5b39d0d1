import { type Context, defineFilter, LiquidError, type MaybePromise } from "@decant/core";
import {
  adopt,
  after,
  asCollection,
  forEach,
  hashKeys,
  inspect,
  isHash,
  isNumeric,
  magnitude,
  member,
  plainValue,
  TextBuilder,
  toText,
} from "@decant/core/values";
import { KEYS, ListedDrop, NESTED_KEYS } from "../values/listed-drop.js";
import { escapable, escapeXml } from "../values/text.js";

/** Ruby's JSON refuses more, which also ends cycles. */
const MOST_DEPTH = 100;

/** JSON as Ruby writes it: a time is its text, and nothing is escaped for HTML. */
export function toJson(value: unknown, context: Context, indent = ""): MaybePromise<string> {
  const text = new TextBuilder(context);

  const add = (input: unknown, depth: number, drops: number): MaybePromise<unknown> => {
    if (depth > MOST_DEPTH) throw new LiquidError("invalid-argument", "The value nests too deep for JSON");
    const item = plainValue(input) ?? null;
    const margin = indent && `\n${indent.repeat(depth + 1)}`;
    const addEach = (brackets: string, parts: readonly unknown[], addPart: (part: unknown) => unknown): unknown => {
      text.add(brackets.charAt(0));
      const added = forEach(parts, (part, index) => {
        text.add((index > 0 ? "," : "") + margin);
        return addPart(part);
      });
      return after(added, () => text.add(margin.slice(0, -indent.length) + brackets.charAt(1)));
    };
    const addInner = (part: unknown): unknown =>
      after(part, (settled) => add(settled, depth + 1, drops + Number(item instanceof ListedDrop)));

    if (item === null || typeof item === "boolean") return text.add(String(item));
    if (isNumeric(item) && !Number.isFinite(Number(magnitude(item))) && typeof item !== "bigint")
      throw new LiquidError("invalid-argument", `${item} is not allowed in JSON`);
    if (Array.isArray(item)) return addEach("[]", item, (part) => addInner(adopt(part, context)));
    const collection = asCollection(item, context);
    if (collection) return after(collection.fetch(context), (items) => add(items, depth, drops));
    const keys = item instanceof ListedDrop ? item[drops > 0 ? NESTED_KEYS : KEYS]() : isHash(item) && hashKeys(item);
    if (!keys) return after(toText(item, context), (plain) => text.add(isNumeric(item) ? plain : quoted(plain)));
    return addEach("{}", keys, (key) =>
      after(toText(key, context), (name) => {
        text.add(`${quoted(name)}:${indent && " "}`);
        return addInner(member(item, key, context));
      }),
    );
  };

  const quoted = (plain: string): string => JSON.stringify(escapable(plain, context));
  return after(add(value, 0, 0), () => text.toString());
}

export const jsonify = defineFilter({
  name: "jsonify",
  description: "The value as JSON. As in Jekyll, `</script>` inside it is not escaped.",
  example: ["{{ 'a,b' | split: ',' | jsonify }}", '["a","b"]'],
  input: "any",
  returns: "string",
  apply: (input, context) => toJson(input, context),
});

export const inspectFilter = defineFilter({
  name: "inspect",
  description: "The value as Ruby would write it, escaped for HTML.",
  example: ["{{ 'a,b' | split: ',' | inspect }}", "[&quot;a&quot;, &quot;b&quot;]"],
  input: "any",
  returns: "string",
  safety: "escapes",
  apply: (input, context) =>
    after(input instanceof ListedDrop ? toJson(input, context, "  ") : inspect(input, context), (text) =>
      escapeXml(escapable(text, context)),
    ),
});
