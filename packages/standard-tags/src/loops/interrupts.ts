import { defineTag } from "@decant/core";

export const breakTag = defineTag({
  name: "break",
  description: "Ends the innermost loop.",
  example: ["{% for n in (1..5) %}{% if n == 3 %}{% break %}{% endif %}{{ n }}{% endfor %}", "12"],
  lower: (_tag, ir) => ir.interrupt("break"),
});

export const continueTag = defineTag({
  name: "continue",
  description: "Goes on to the next item of the innermost loop.",
  example: ["{% for n in (1..4) %}{% if n == 3 %}{% continue %}{% endif %}{{ n }}{% endfor %}", "124"],
  lower: (_tag, ir) => ir.interrupt("continue"),
});
