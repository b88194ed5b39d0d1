import { defineTag } from "@decant/core";

export const liquid = defineTag({
  name: "liquid",
  description: "Holds one tag on each line, without delimiters.",
  example: ["{% liquid\n  assign n = 2\n  echo n | times: 3\n%}", "6"],
  body: "lines",
  blank: "inherit",
  lower: ({ body }, ir) => ir.block(body),
});
