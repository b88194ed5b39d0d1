import { defineFilter, definePlugin, type Plugin } from "@decant/core";
import { after, characterCount, isTruthy, sliceCharacters, toInteger } from "@decant/core/values";
import { itemsOrText } from "./parts.js";

const plugin = definePlugin({
  name: "negative-slice",
  filters: [
    defineFilter({
      name: "slice",
      description:
        "Part of an array or of text. A negative offset counts from the end, and a negative length leaves that many off the end.",
      example: ["{{ 'teapot' | slice: 1, -2 }}", "eap"],
      overrides: true,
      input: "any",
      parameters: [
        { name: "offset", type: "integer" },
        { name: "length", type: "any", default: 1 },
      ],
      returns: "any",
      apply(input, offset, requested, context) {
        const length = isTruthy(requested) ? Number(toInteger(requested)) : 1;
        return after(itemsOrText(input, context), (whole) => {
          const size = typeof whole === "string" ? characterCount(whole) : whole.length;
          const start = offset >= 0 ? offset : offset + size < 0 ? size : offset + size;
          const count = Math.max(0, length < 0 ? size + length - start : length);
          return typeof whole === "string" ? sliceCharacters(whole, start, count) : whole.slice(start, start + count);
        });
      },
    }),
  ],
});

/** Replaces `slice`, which in standard Liquid gives nothing for a negative length. */
export function negativeSlice(): Plugin {
  return plugin;
}

export default negativeSlice;
