import {
  type Builder,
  type Context,
  defineExpression,
  definePlugin,
  type Expression,
  type FilterCall,
  type Match,
  type Name,
  type Operand,
  type Span,
} from "@decant/core";
import { after, hashFrom, mapEach } from "@decant/core/values";
import { textOf } from "../values/printing.js";
import { retainValues } from "../values/references.js";
import { joinPieces, type Piece } from "./interpolation.js";
import { rules } from "./literals.ohm.js";

export interface JsonArray extends Span {
  readonly kind: "json-array";
  readonly items: readonly Expression[];
}

export interface JsonHash extends Span {
  readonly kind: "json-hash";
  readonly entries: readonly { readonly key: Expression; readonly value: Expression }[];
}

/** A key without quotes. It is the variable's value, or its own spelling if that is nil. */
export interface BareKey extends Span {
  readonly kind: "bare-key";
  readonly text: string;
  readonly variable: Expression;
}

declare module "@decant/core" {
  interface ExpressionKinds {
    "json-array": JsonArray;
    "json-hash": JsonHash;
    "bare-key": BareKey;
  }
}

const ESCAPES: Readonly<Record<string, string>> = { b: "\b", f: "\f", n: "\n", r: "\r", t: "\t" };

export function filtered({ start, end }: Match, input: Expression, filters: FilterCall[]): Expression {
  return filters.length === 0 ? input : { kind: "pipeline", input, filters, start, end };
}

export function filterCall({ start, end }: Match, _bar: string, name: Name, list: unknown[] = []): FilterCall {
  return { kind: "filter", name, arguments: list as FilterCall["arguments"], start, end };
}

export const literals = definePlugin({
  name: "platformos-literals",
  options: { nestedBraces: true },
  grammar: {
    rules,
    actions: {
      JsonHash: ({ start, end }, _open, entries: JsonHash["entries"]) => ({ kind: "json-hash", entries, start, end }),
      JsonArray: ({ start, end }, _open, items: Expression[]) => ({ kind: "json-array", items, start, end }),
      JsonEntry: (_match, key: Expression, _colon, value: Expression) => ({ key, value }),
      JsonVariableKey: ({ start, end, text }, variable) => ({ kind: "bare-key", text, variable, start, end }),
      JsonValue: filtered,
      JsonFilter: filterCall,
      JsonFilterArguments: (_match, _colon, list) => list,
      jsonString: (match, _open, pieces: Piece[]) => joinPieces(match, pieces),
      jsonEscape: (_match, _backslash, code: string) =>
        code.length === 5 ? String.fromCharCode(Number.parseInt(code.slice(1), 16)) : (ESCAPES[code] ?? code),
    },
  },
  expressions: [
    defineExpression<JsonArray>({
      name: "json-array",
      lower: ({ items }, ir) => ir.call(retainValues, [listOf(items, ir)]),
    }),
    defineExpression<JsonHash>({
      name: "json-hash",
      lower: ({ entries }, ir) =>
        ir.call(makeHash, [
          listOf(
            entries.map(({ key }) => key),
            ir,
          ),
          listOf(
            entries.map(({ value }) => value),
            ir,
          ),
        ]),
    }),
    defineExpression<BareKey>({
      name: "bare-key",
      lower: ({ text, variable }, ir) => ir.call((value: unknown) => value ?? text, [ir.expression(variable)]),
    }),
  ],
});

function listOf(items: readonly Expression[], ir: Builder): Operand {
  return ir.list(items.map((item) => ir.expression(item)));
}

function makeHash(keys: unknown[], values: unknown[], context: Context): unknown {
  const kept = retainValues(values, context);
  return after(
    mapEach(keys, (key) => textOf(key, context)),
    (names) => hashFrom(retainValues(names, context).map((name, index) => [name as string, kept[index]])),
  );
}
