import { defineFilter, type FilterDefinition, LiquidError } from "@decant/core";
import { after, plainValue, toText } from "@decant/core/values";
import { toJson } from "../../values/json.js";
import { readJson, readJsonOrNil } from "../../values/parse-json.js";
import { unescapeHtml } from "../html/escaping.js";
import { optionsParameter, typeName } from "../operands.js";
import { settingsOf } from "../snapshot.js";

const json = defineFilter({
  name: "json",
  aliases: ["to_json"],
  description:
    "The value as JSON, which is printed unescaped. As in Rails, `<`, `>` and `&` are written by their codes.",
  example: ["{{ 'a,<b>' | split: ',' | json }}", '["a","\\u003cb\\u003e"]'],
  input: "any",
  returns: "string",
  safety: "escapes",
  apply: (value, context) => toJson(value, context),
});

const parseJson = defineFilter({
  name: "parse_json",
  aliases: ["to_hash"],
  description: "Reads JSON. HTML entities are decoded first, unless `raw_text`. A hash or an array stays as it is.",
  example: [`{{ '{"teas": [7]}' | parse_json | hash_dig: 'teas', 0 }}`, "7"],
  input: "any",
  parameters: [optionsParameter({ raw_text: "boolean" })],
  returns: "any",
  keepsNil: true,
  apply(input, options, context) {
    if (["Hash", "Array"].includes(typeName(input))) return input;
    return after(toText(input, context), (text) =>
      after(settingsOf(options, context), (is) =>
        readJsonOrNil(is.flag("raw_text") ? text : unescapeHtml(text, context), context),
      ),
    );
  },
});

const isJsonValid = defineFilter({
  name: "is_json_valid",
  description: "Whether the value is text that spells JSON.",
  example: ["{{ '[1]' | is_json_valid }} {{ '[1' | is_json_valid }}", "true false"],
  input: "any",
  returns: "boolean",
  apply(input, context) {
    const text = plainValue(input);
    if (typeof text !== "string") return false;
    try {
      readJson(text, context);
      return true;
    } catch (error) {
      if (error instanceof LiquidError && error.code === "invalid-json") return false;
      throw error;
    }
  },
});

export const JSON_FILTERS: readonly FilterDefinition[] = [json, parseJson, isJsonValid];
