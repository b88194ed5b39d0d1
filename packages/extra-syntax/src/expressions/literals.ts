import { type Context, defineExpression, definePlugin, type Expression, type Plugin, type Span } from "@decant/core";
import { hashFrom, unwrapSafe } from "@decant/core/values";
import { rules } from "./literals.ohm.js";

export interface ArrayLiteral extends Span {
  readonly kind: "array";
  readonly items: readonly Expression[];
}

export interface HashLiteral extends Span {
  readonly kind: "hash";
  readonly entries: readonly { readonly key: string; readonly value: Expression }[];
}

declare module "@decant/core" {
  interface ExpressionKinds {
    array: ArrayLiteral;
    hash: HashLiteral;
  }
}

const plugin = definePlugin({
  name: "literals",
  options: { nestedBraces: true },
  grammar: {
    rules,
    actions: {
      ClearArray: (_match, _start, array: ArrayLiteral) => array,
      ArrayLiteral: ({ start, end }, _open, items: Expression[]): ArrayLiteral => ({
        kind: "array",
        items,
        start,
        end,
      }),
      HashLiteral: ({ start, end }, _open, entries: HashLiteral["entries"]): HashLiteral => ({
        kind: "hash",
        entries,
        start,
        end,
      }),
      HashEntry: (_match, key: { value: string }, _colon, value: Expression) => ({ key: key.value, value }),
    },
  },
  expressions: [
    defineExpression<ArrayLiteral>({
      name: "array",
      lower: ({ items }, ir) => ir.call(charged, [ir.list(items.map((item) => ir.expression(item)))]),
    }),
    defineExpression<HashLiteral>({
      name: "hash",
      lower: ({ entries }, ir) =>
        ir.call(makeHash, [
          ir.constant(entries.map(({ key }) => key)),
          ir.list(entries.map(({ value }) => ir.expression(value))),
        ]),
    }),
  ],
});

/** Arrays and hashes as values: `[1, 'two']`, `{ title: product.title, 'any key': [] }`. */
export function literals(): Plugin {
  return plugin;
}

function makeHash(keys: readonly string[], values: unknown[], context: Context): unknown {
  return hashFrom(charged(values, context).map((value, index) => [keys[index] as string, value]));
}

/** Literals can nest in a loop, and so keep any number of values alive behind one variable. */
function charged(values: unknown[], context: Context): unknown[] {
  const sizeOf = (value: unknown): number =>
    typeof value === "string" ? value.length : Array.isArray(value) ? value.length * 8 : 0;
  context.retain(values.reduce<number>((size, value) => size + 8 + sizeOf(unwrapSafe(value)), 48));
  return values.map((value) => value ?? null);
}
