import { defineTag } from "@decant/core";

export const doc = defineTag({
  name: "doc",
  description: "Documents a partial for tools and readers, and prints nothing.",
  usage: "doc",
  example: ["{% doc %}@param {string} title{% enddoc %}ok", "ok"],
  markup: "Nothing",
  body: { raw: { nested: "forbidden" } },
  blank: "inherit",
  lower: (_tag, ir) => ir.text(""),
});
