import { defineTag } from "@decant/core";

export const raw = defineTag({
  name: "raw",
  description: "Prints its body without reading it as Liquid.",
  usage: "raw",
  example: ["{% raw %}{{ as is }}{% endraw %}", "{{ as is }}"],
  markup: "Nothing",
  body: "raw",
  blank: "inherit",
  lower: ({ body: [text] }, ir) => ir.text(text?.kind === "text" ? text.value : ""),
});
