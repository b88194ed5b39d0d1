import { defineTag, type Expression } from "@decant/core";

export const echo = defineTag<Expression>({
  name: "echo",
  description: "Prints a value as `{{ }}` does. It is the way to print inside a `liquid` tag.",
  usage: "echo value | filter",
  example: ["{% echo 'tea' | capitalize %}", "Tea"],
  markup: "output",
  lower: ({ markup }, ir) => ir.output(ir.expression(markup)),
});
