import { defineTag } from "@decant/core";

export const comment = defineTag({
  name: "comment",
  description: "Prints nothing. Its body need not be valid Liquid, and may hold other comments.",
  example: ["a{% comment %} {% if %} {% endcomment %}b", "ab"],
  body: { raw: { nested: "balanced", opaque: ["raw"] } },
  blank: "always",
  lower: (_tag, ir) => ir.text(""),
});
