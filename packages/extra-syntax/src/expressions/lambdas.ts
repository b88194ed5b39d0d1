import { defineExpression, definePlugin, type Expression, type Name, type Plugin, type Span } from "@decant/core";
import { rules } from "./lambdas.ohm.js";

export interface LambdaExpression extends Span {
  readonly kind: "lambda";
  readonly parameters: readonly Name[];
  readonly body: Expression;
}

declare module "@decant/core" {
  interface ExpressionKinds {
    lambda: LambdaExpression;
  }
}

const namesOf = ({ parameters }: LambdaExpression): string[] => parameters.map(({ value }) => value);

const plugin = definePlugin({
  name: "lambdas",
  grammar: {
    rules,
    actions: {
      Lambda: ({ start, end }, parameters: Name[], _arrow, body: Expression): LambdaExpression => ({
        kind: "lambda",
        parameters,
        body,
        start,
        end,
      }),
      LambdaParameters_several: (_match, _open, names: Name[]) => names,
      LambdaParameters_one: (_match, name: Name) => [name],
    },
  },
  expressions: [
    defineExpression<LambdaExpression>({
      name: "lambda",
      binds: namesOf,
      lower: (node, ir) => ir.lambda(namesOf(node), () => ir.expression(node.body)),
    }),
  ],
});

/** Lambdas in place of a property's name: `products | where: p => p.price > 10`, `map: (p, index) => index`. */
export function lambdas(): Plugin {
  return plugin;
}
