// In Jekyll, `{% for key in site %}` visits a drop's keys. A drop that was iterable would be a list everywhere.
import { defineExpression, definePlugin, type Expression, type Span } from "@decant/core";
import { KEYS, ListedDrop } from "./values/listed-drop.js";

interface Looped extends Span {
  readonly kind: "looped";
  readonly value: Expression;
}

declare module "@decant/core" {
  interface ExpressionKinds {
    looped: Looped;
  }
}

function itemsToLoop(value: unknown): unknown {
  return value instanceof ListedDrop ? value[KEYS]() : value;
}

export const dropLoops = definePlugin({
  name: "drop-loops",
  transforms: [
    {
      exit(node, cursor) {
        if (node.kind !== "tag" || node.name !== "for") return;
        const markup = node.markup as { readonly collection?: Expression };
        const value = markup.collection;
        if (value?.kind !== "variable") return;
        const collection: Looped = { kind: "looped", value, start: value.start, end: value.end };
        cursor.replace({ ...node, markup: { ...markup, collection } });
      },
    },
  ],
  expressions: [
    defineExpression<Looped>({
      name: "looped",
      lower: ({ value }, ir) => ir.call(itemsToLoop, [ir.expression(value)]),
    }),
  ],
});
