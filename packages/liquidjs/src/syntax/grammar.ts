import type { Expression, FilterCall, Grammar, Match, Name, Span } from "@decant/core";
import { rules } from "./markup.ohm.js";
import type { Binding, Cycle, Entry, Junction, Leading, Loop, PartialCall } from "./nodes.js";

type Key = Name | Expression;
type Argument = FilterCall["arguments"][number] | undefined;

const first = (_match: Match, value: unknown): unknown => value;
const second = (_match: Match, _first: unknown, value: unknown): unknown => value;

export const grammar: Grammar = {
  rules,
  actions: {
    JsValue: first,
    JsFiltered: (match, input: Expression, _surplus, filters: FilterCall[]) => filtered(match, input, filters),
    JsFilter: ({ start, end }, _bar, name: Name, list: FilterCall["arguments"] = []): FilterCall => ({
      kind: "filter",
      name,
      arguments: list,
      start,
      end,
    }),
    JsArguments: (_match, _colon, head: Argument, _commas, tail: Argument[]) => [head, ...tail].filter(Boolean),
    JsPair: (match, name: Name, _colon, value: Expression) => entry(match, name, value),
    JsCondition: ({ start, end }, head: Expression, connectives: Junction["connectives"], tail: Expression[]) =>
      tail.length === 0 ? head : { kind: "js-junction", operands: [head, ...tail], connectives, start, end },
    JsNegation: ({ start, end }, _not, value: Expression): Expression => ({ kind: "js-not", value, start, end }),
    JsComparison: ({ start, end }, left: Expression, operator: string | undefined, right: Expression): Expression =>
      operator === undefined ? left : { kind: "comparison", operator, left, right, start, end },
    JsOperand: operand,
    JsProperty: second,
    JsIndex: ({ start, end }, _open, key: Expression): Name | Index =>
      key.kind === "literal" && typeof key.value === "string"
        ? name(key, key.value)
        : { kind: "index", key, start, end },
    JsGroup: (match, _open, input: Expression, filters: FilterCall[], _dots, last: Expression | undefined) => {
      const value = filtered(match, input, filters);
      return last ? { kind: "range", first: value, last, start: match.start, end: match.end } : value;
    },
    jsString: (match, quoted: string) => literal(match, unquote(quoted)),
    jsNumber: ({ start, end }, text: string): Expression => ({ kind: "number", text: numeral(text), start, end }),
    jsConstant: constant,
    jsName: name,
    jsQuotedKey: (match) => name(match, match.text),

    JsLeadingOperand: leading,
    JsLeadingString: leading,
    JsLeadingCondition: leading,
    JsLeadingFiltered: leading,

    JsHash: first,
    JsEntry: (match, _comma, key: Name, _separator, value: Expression | undefined) =>
      entry(match, key, value ?? literal(key, true)),
    JsAssignment: (_match, key: Name, _equals, value: Expression) => ({ name: key, value }),
    JsCaptured: (_match, key: Span & { value: string }) => name(key, key.value),
    JsLoop: (match, variable: Name, _in, collection: Expression, options: Entry[]): Loop => ({
      variable,
      collection,
      loopName: `${variable.value}-${textOf(collection, match)}`,
      options,
    }),
    JsWhen: (_match, head: Expression, _separators, tail: Expression[]) => [head, ...tail],
    JsCycle: (match, group: Expression | undefined, head: Expression, _commas, tail: Expression[]): Cycle => ({
      group,
      values: [head, ...tail],
      spelling: [head, ...tail].map((value) => textOf(value, match)).join(),
    }),
    JsCycleGroup: first,
    JsBlockName: (_match, word: string | undefined) => word ?? "",
    JsPartial: partialCall,
    JsNamedPartial: partialCall,
    jsFileName: (match) => literal(match, match.text),
    JsBinding: (_match, preposition: Binding["preposition"], value: Expression, alias: Name | undefined): Binding => ({
      preposition,
      value,
      alias: alias?.value,
    }),
    JsAlias: second,
  },
};

/** An expression between brackets, until it is known whether they start a variable. */
interface Index extends Span {
  readonly kind: "index";
  readonly key: Expression;
}

function filtered({ start, end }: Span, input: Expression, filters: FilterCall[]): Expression {
  return filters.length === 0 ? input : { kind: "js-filtered", input, filters, start, end };
}

function operand({ start, end }: Match, root: Key | Index, lookups: (Key | Index)[]): Expression {
  const isVariable = root.kind === "name" || root.kind === "index";
  if (!isVariable && lookups.length === 0) return root;
  const keys = (isVariable ? [root, ...lookups] : lookups).map((each) => (each.kind === "index" ? each.key : each));
  return { kind: "js-path", base: isVariable ? undefined : root, keys, start, end };
}

function name({ start, end }: Span, value: string): Name {
  return { kind: "name", value, start, end };
}

function literal({ start, end }: Span, value: string | boolean | null): Expression {
  return { kind: "literal", value, start, end };
}

function constant(match: Match, word: string): Expression {
  if (word === "blank" || word === "empty") return { kind: "keyword", name: word, start: match.start, end: match.end };
  return literal(match, word === "true" ? true : word === "false" ? false : null);
}

function entry({ start, end }: Span, key: Name, value: Expression): Entry {
  return { kind: "argument", name: key, value, start, end };
}

function leading({ end }: Match, node: Expression | undefined, rest: string): Leading {
  return { node, end: end - rest.length };
}

function partialCall(_match: Match, partial: Expression, bindings: Binding[], entries: Entry[]): PartialCall {
  return { partial, bindings, entries };
}

function textOf({ start, end }: Span, match: Match): string {
  return match.text.slice(start - match.start, end - match.start).trimEnd();
}

function numeral(text: string): string {
  return text.slice(text[0] === "+" ? 1 : 0, text.endsWith(".") ? -1 : undefined);
}

const ESCAPE = /\\(?:u([\da-fA-F]{0,4})|([0-7]{1,3})|(.))/gs;
const CONTROLS: Readonly<Record<string, string>> = { b: "\b", f: "\f", n: "\n", r: "\r", t: "\t", v: "\v" };

function unquote(quoted: string): string {
  const text = quoted.slice(1, -1);
  if (!text.includes("\\")) return text;
  return text.replace(ESCAPE, (_whole, hex?: string, octal?: string, other?: string) => {
    if (other !== undefined) return CONTROLS[other] ?? other;
    return String.fromCharCode(octal ? Number.parseInt(octal, 8) : Number.parseInt(`0${hex}`, 16));
  });
}
