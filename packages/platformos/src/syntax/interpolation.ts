import { type Context, defineExpression, definePlugin, type Expression, type Span } from "@decant/core";
import { after, forEach, TextBuilder } from "@decant/core/values";
import { textOf } from "../values/printing.js";
import { rules } from "./interpolation.ohm.js";

export type Piece = string | Expression;

export interface Interpolation extends Span {
  readonly kind: "interpolation";
  readonly pieces: readonly Piece[];
}

declare module "@decant/core" {
  interface ExpressionKinds {
    interpolation: Interpolation;
  }
}

export function joinPieces({ start, end }: Span, pieces: readonly Piece[]): Expression {
  return pieces.every((piece) => typeof piece === "string")
    ? { kind: "literal", value: pieces.join(""), start, end }
    : { kind: "interpolation", pieces, start, end };
}

/** `"Hello {{ name }}"`. The result is plain text, which is escaped when it is printed. */
export const interpolation = definePlugin({
  name: "platformos-interpolation",
  grammar: {
    rules,
    actions: {
      interpolatedString: (match, _open, lead: string, parts: Piece[][]) => joinPieces(match, [lead, ...parts.flat()]),
      interpolatedPart: (_match, value: Expression, text: string) => [value, text],
      interpolatedText: (match) => match.text,
      interpolation: (_match, _open, value: Expression) => value,
      interpolatedMarkup: (match) => match.read("output"),
    },
  },
  expressions: [
    defineExpression<Interpolation>({
      name: "interpolation",
      lower: ({ pieces }, ir) =>
        ir.call(join, [
          ir.list(pieces.map((piece) => (typeof piece === "string" ? ir.constant(piece) : ir.expression(piece)))),
        ]),
    }),
  ],
});

function join(pieces: unknown[], context: Context): unknown {
  const text = new TextBuilder(context);
  return after(
    forEach(pieces, (piece) => after(textOf(piece, context), (part) => text.add(part))),
    () => text.toString(),
  );
}
