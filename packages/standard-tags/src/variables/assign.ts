import { defineTag, type Expression, type Match, type Name } from "@decant/core";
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
      PlainAssignment: assignment,
      LaxPlainAssignment: assignment,
      AfterPrefix: (_match, _prefix, rest: Assignment) => rest,
    },
  },
  markup: { rule: "Assignment", strict: "LaxAssignment", lax: "LaxAssignment" },
  blank: "always",
  scope: ({ markup }) => ({ assigns: [markup.name] }),
  lower: ({ markup }, ir) => ir.assign(markup.name.value, ir.expression(markup.value)),
});

function assignment(_match: Match, name: Name, _equals: string, value: Expression): Assignment {
  return { name, value };
}
