import { defineFilter, type Plugin } from "@decant/core";
import { after } from "@decant/core/values";
import { JsonWriter } from "./json-writer.js";
import { single } from "./single.js";

export const json: () => Plugin = single(
  defineFilter({
    name: "json",
    description:
      "The value as JSON. It is safe inside `<script>` and single-quoted attributes, since `<`, `>`, `&` and `'` are escaped.",
    example: ["{{ '</b>,2' | split: ',' | json }}", '["\\u003c/b\\u003e","2"]'],
    input: "any",
    parameters: [
      { name: "indent", type: "integer", optional: true },
      { name: "options", type: "keywords", keys: [{ name: "indent", type: "integer", optional: true }] },
    ],
    returns: "string",
    safety: "escapes",
    apply(input, indent, options, context) {
      const writer = new JsonWriter(" ".repeat(Math.max(0, Math.min(indent ?? options.indent ?? 0, 16))), context);
      return after(writer.add(input, "\n"), () => writer.text.toString());
    },
  }),
);

export default json;
