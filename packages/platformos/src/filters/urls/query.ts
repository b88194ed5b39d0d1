import { type Context, defineFilter, type FilterDefinition } from "@decant/core";
import { after, TextBuilder } from "@decant/core/values";
import { hashOf, wrongType } from "../operands.js";
import { type Entry, isSettledHash, type SettledHash, settledEntries, settledText, snapshot } from "../snapshot.js";
import { percentEncoded } from "./percent.js";

interface Dialect {
  readonly escapedInNames: RegExp;
  /** What stands in the brackets for an item of an array. */
  itemName(index: number): string;
}

const ESCAPED = /[^\w.~ -]/g;

function queryOf(entries: readonly Entry[], { escapedInNames, itemName }: Dialect, context: Context): string {
  const query = new TextBuilder(context);
  let separator = "";
  function add(name: string, value: unknown): void {
    if (Array.isArray(value)) for (const [index, item] of value.entries()) add(`${name}[${itemName(index)}]`, item);
    else if (isSettledHash(value)) for (const [key, inner] of settledEntries(value)) add(`${name}[${key}]`, inner);
    else {
      const pair = [
        percentEncoded(name, escapedInNames, context),
        percentEncoded(settledText(value, context), ESCAPED, context),
      ];
      query.add(separator + pair.join("=").replaceAll(" ", "+"));
      separator = "&";
    }
  }
  for (const [name, value] of entries) add(name, value);
  return query.toString();
}

const querify = defineFilter({
  name: "querify",
  description: "The query of a URL for a hash, with brackets for what is nested, as Rails reads it.",
  example: [`{{ '{"q": "green tea"}' | parse_json | querify }}`, "q=green+tea"],
  input: "any",
  returns: "string",
  apply: (hash, context) =>
    after(snapshot(hashOf(hash), context), (settled) =>
      queryOf(settledEntries(settled as SettledHash), { escapedInNames: ESCAPED, itemName: () => "" }, context),
    ),
});

const wwwFormEncode = defineFilter({
  name: "www_form_encode",
  aliases: ["www_form_encode_rc"],
  description: "The body of a form for a hash or an array of pairs. Unlike `querify`, it numbers the items of arrays.",
  example: [`{{ '{"teas": ["a", "b"]}' | parse_json | www_form_encode }}`, "teas[0]=a&teas[1]=b"],
  input: "any",
  returns: "string",
  safety: "escapes",
  apply: (input, context) =>
    after(snapshot(input ?? {}, context), (settled) =>
      queryOf(fieldsOf(settled, context), { escapedInNames: /[^\w.~ [\]-]/g, itemName: String }, context),
    ),
});

function fieldsOf(value: unknown, context: Context): Entry[] {
  if (isSettledHash(value)) return settledEntries(value);
  if (!Array.isArray(value)) throw wrongType("a hash or an array", value);
  return value.map((item, index) =>
    Array.isArray(item) && item.length === 2 ? [settledText(item[0], context), item[1]] : [String(index), item],
  );
}

export const QUERIES: readonly FilterDefinition[] = [querify, wwwFormEncode];
