import { defineFilter } from "@decant/core";
import { after, isEmpty, isHash, isTruthy, member } from "@decant/core/values";

export const defaultFilter = defineFilter({
  name: "default",
  description: "The fallback in place of nil, false and anything empty. With `allow_false: true`, false is kept.",
  example: ["{{ '' | default: 'none' }} {{ false | default: 'none', allow_false: true }}", "none false"],
  input: "any",
  parameters: [
    { name: "fallback", type: "any", default: "" },
    {
      name: "options",
      type: "any",
      optional: true,
      keys: [{ name: "allow_false", type: "boolean", optional: true }],
    },
  ],
  returns: "any",
  apply(input, fallback, options, context) {
    if (typeof input === "string") return input === "" ? fallback : input;
    if (input === null || input === undefined) return fallback;
    if (isTruthy(input)) return after(isEmpty(input, context), (isUnset) => (isUnset ? fallback : input));
    return after(isHash(options) && member(options, "allow_false", context), (allowsFalse) =>
      isTruthy(allowsFalse) ? input : fallback,
    );
  },
});
