import { defineExpression, definePlugin, type Expression, type Plugin, type Span } from "@decant/core";
import { rules } from "./inline-if.ohm.js";

interface Clauses {
  readonly condition: Expression;
  readonly otherwise: Expression | undefined;
}

export interface Conditional extends Span, Clauses {
  readonly kind: "conditional";
  readonly value: Expression;
}

declare module "@decant/core" {
  interface ExpressionKinds {
    conditional: Conditional;
  }
}

const plugin = definePlugin({
  name: "inline-if",
  grammar: {
    rules,
    actions: {
      Conditional: ({ start, end }, value: Expression, clauses: Clauses | undefined): Expression =>
        clauses ? { kind: "conditional", value, ...clauses, start, end } : value,
      IfClause: (_match, _if, condition: Expression, otherwise: Expression | undefined): Clauses => ({
        condition,
        otherwise,
      }),
      ElseClause: (_match, _else, value: Expression) => value,
    },
  },
  expressions: [
    defineExpression<Conditional>({
      name: "conditional",
      lower: ({ condition, value, otherwise }, ir) =>
        ir.choose(
          ir.expression(condition),
          ir.expression(value),
          otherwise ? ir.expression(otherwise) : ir.constant(null),
        ),
    }),
  ],
});

/** `{{ a | filter if b else c | filter }}`, also in `assign` and `echo`. Without `else`, the other value is nil. */
export function inlineIf(): Plugin {
  return plugin;
}
