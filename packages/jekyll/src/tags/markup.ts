import type { Builder, Context, Expression, Grammar, Match, Operand } from "@decant/core";
import { after, mapEach, toText } from "@decant/core/values";
import { rules } from "./markup.ohm.js";

/** Text with `{{ }}` in it. */
export type Interpolated = readonly Expression[];

export interface Inclusion {
  readonly name: Interpolated;
  readonly parameters: readonly { readonly name: string; readonly value: Expression }[];
}

export interface Highlighting {
  readonly language: string;
  readonly options: readonly string[];
}

function literal({ start, end }: Match, value: string): Expression {
  return { kind: "literal", value, start, end };
}

const asText = (match: Match): Expression => literal(match, match.text);

export const grammar: Grammar = {
  rules,
  actions: {
    jekyllInclude: (_match, _before, name: Interpolated, parameters: Inclusion["parameters"]): Inclusion => ({
      name,
      parameters,
    }),
    interpolatedName: (_match, prefix: Expression, rest: Expression[][]) => [prefix, ...rest.flat()],
    namePrefix: asText,
    nameSuffix: asText,
    interpolation: (_match, _open, value: Expression, _close, suffix: Expression) => [value, suffix],
    interpolatedOutput: (match) => match.read("output"),
    plainName: (match) => [asText(match)],
    includeParameter: (_match, _gap, name: string, _before, _equals, _after, value: Expression) => ({ name, value }),
    parameterName: ({ text }) => text,
    escapedString(match) {
      const quote = match.text.charAt(0);
      return literal(match, match.text.slice(1, -1).replaceAll(`\\${quote}`, quote));
    },
    parameterVariable: (match) => match.read("LaxOutput"),
    jekyllLink: (_match, _before, parts: Interpolated) => parts,
    linkText: asText,
    linkOutput: (_match, _open, value: Expression) => value,
    jekyllPostName: ({ text }) => text.trim(),
    jekyllHighlight: (_match, _before, language: string, options: string[]): Highlighting => ({ language, options }),
    languageName: ({ text }) => text.toLowerCase(),
    highlightOption: ({ text }) => text.trim().split("=", 1)[0],
    jekyllGist: ({ text }) => text.trim().split(/\s+/),
  },
};

export function lowerInterpolated(parts: Interpolated, ir: Builder): Operand {
  return ir.call(concatenate, [ir.list(parts.map((part) => ir.expression(part)))]);
}

function concatenate(values: readonly unknown[], context: Context): unknown {
  return after(
    mapEach(values, (value) => toText(value, context)),
    (texts) => {
      context.reserve(texts.reduce((sum, text) => sum + text.length, 0));
      return texts.join("").trim();
    },
  );
}
