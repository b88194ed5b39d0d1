import { defineTag, type Expression, type Name } from "@decant/core";
import { rules } from "./assign.ohm.js";

interface Assignment {
  readonly name: Name;
  readonly value: Expression;
}

export const assign = defineTag<Assignment>({
  name: "assign",
  description: "Sets a variable for the rest of the template, and for the partials that it includes.",
  usage: "assign name = value | filter",
  example: ["{% assign shout = 'tea' | upcase %}{{ shout }}", "TEA"],
  grammar: {
    rules,
    actions: {
      Assignment: (_match, _prefix, name: Name, _equals, value: Expression): Assignment => ({ name, value }),
      laxAssignment: (_match, _prefix, name: Name, _spaces, _equals, value: Expression): Assignment => ({
        name,
        value,
      }),
    },
  },
  markup: { rule: "Assignment", strict: "laxAssignment", lax: "laxAssignment" },
  blank: "always",
  scope: ({ markup }) => ({ assigns: [markup.name] }),
  lower: ({ markup }, ir) => ir.assign(markup.name.value, ir.expression(markup.value)),
});
