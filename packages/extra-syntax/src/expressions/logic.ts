import { defineExpression, definePlugin, type Expression, type Plugin, type Span } from "@decant/core";
import { rules } from "./logic.ohm.js";

export interface Negation extends Span {
  readonly kind: "not";
  readonly value: Expression;
}

export interface Group extends Span {
  readonly kind: "group";
  readonly value: Expression;
}

declare module "@decant/core" {
  interface ExpressionKinds {
    not: Negation;
    group: Group;
  }
}

const plugin = definePlugin({
  name: "not-and-parentheses",
  grammar: {
    rules,
    actions: {
      Negation: ({ start, end }, _not, value: Expression): Negation => ({ kind: "not", value, start, end }),
      Group: ({ start, end }, _open, value: Expression): Group => ({ kind: "group", value, start, end }),
    },
  },
  expressions: [
    defineExpression<Negation>({
      name: "not",
      lower: ({ value }, ir) => ir.choose(ir.expression(value), ir.constant(false), ir.constant(true)),
    }),
    defineExpression<Group>({ name: "group", lower: ({ value }, ir) => ir.expression(value) }),
  ],
});

/** `not` and parentheses in conditions: `{% if not (a or b) %}`. `not` applies to one comparison. */
export function notAndParentheses(): Plugin {
  return plugin;
}
