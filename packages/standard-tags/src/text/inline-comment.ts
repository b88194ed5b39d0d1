import { defineTag } from "@decant/core";
import { rules } from "./inline-comment.ohm.js";

export const inlineComment = defineTag({
  name: "#",
  description: "A comment in one tag. Each further line of it must start with `#` too.",
  usage: "# text, with a # at the start of each line",
  example: ["a{% # not printed %}b", "ab"],
  grammar: { rules },
  markup: "CommentLines",
  blank: "always",
  lower: (_tag, ir) => ir.text(""),
});
