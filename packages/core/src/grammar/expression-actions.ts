import type { Expression, FilterCall, Logical, Name, NamedArgument, Variable } from "../tree/nodes.js";
import { rules } from "./expressions.ohm.js";
import type { Grammar, Match } from "./grammar.js";
import { rules as strict2Rules } from "./strict2.ohm.js";

export const expressionGrammar: Grammar = {
  rules,
  actions: {
    Pipeline: pipeline,
    Filter: (match, _bar, name: Name, parameters: FilterCall["arguments"] = []) => filterCall(match, name, parameters),
    FilterArguments: second,
    NamedArgument: (match, name: Name, _colon, value: Expression) => namedArgument(match, name, value),
    Condition: condition,
    Comparison: comparison,
    Range: (match, _open, first: Expression, _dots, last: Expression) => range(match, first, last),
    Constant: constant,
    Variable: (match, root: Name | Expression, lookups: (Name | Expression)[]) => variable(match, [root, ...lookups]),
    Property: second,
    Index: second,
    Alone: first,
    Nothing: (match) => constant(match, "nil"),
    string: stringLiteral,
    number: numberLiteral,
    name,
    propertyName: name,
    NonemptyListOf: list,
    nonemptyListOf: list,
    EmptyListOf: () => [],
    emptyListOf: () => [],
  },
};

export const strict2Grammar: Grammar = { rules: strict2Rules, actions: { OpenArguments: first } };

export function first(_match: Match, value: unknown): unknown {
  return value;
}

export function second(_match: Match, _first: unknown, value: unknown): unknown {
  return value;
}

function list(_match: Match, head: unknown, _separators: unknown, tail: unknown[]): unknown[] {
  return [head, ...tail];
}

export function name({ start, end }: Match, value: string): Name {
  return { kind: "name", value, start, end };
}

export function stringLiteral({ start, end }: Match, quoted: string): Expression {
  return { kind: "literal", value: quoted.slice(1, -1), start, end };
}

export function numberLiteral({ start, end }: Match, text: string): Expression {
  return { kind: "number", text, start, end };
}

export function constant({ start, end }: Match, word: string): Expression {
  if (word === "blank" || word === "empty") return { kind: "keyword", name: word, start, end };
  return { kind: "literal", value: word === "true" ? true : word === "false" ? false : null, start, end };
}

export function variable({ start, end }: Match, path: Variable["path"]): Expression {
  return { kind: "variable", path, start, end };
}

export function range(match: Match, first: Expression, last: Expression): Expression {
  if (isStatic(first) && isStatic(last)) {
    const invalid = [first, last].find(
      (bound) => bound.kind === "range" || (bound.kind === "literal" && typeof bound.value === "boolean"),
    );
    if (invalid) {
      const text = match.text.slice(invalid.start - match.start, invalid.end - match.start);
      match.fail(`Invalid expression type '${text}' in range expression`);
    }
  }
  return { kind: "range", first, last, start: match.start, end: match.end };
}

/** Whether the expression's value is known without any data. */
export function isStatic(node: Expression): boolean {
  if (node.kind === "range") return isStatic(node.first) && isStatic(node.last);
  return node.kind === "literal" || node.kind === "number" || node.kind === "keyword";
}

export function pipeline({ start, end }: Match, input: Expression, filters: FilterCall[]): Expression {
  return filters.length === 0 ? input : { kind: "pipeline", input, filters, start, end };
}

export function filterCall({ start, end }: Match, name: Name, parameters: FilterCall["arguments"]): FilterCall {
  return { kind: "filter", name, arguments: parameters, start, end };
}

export function namedArgument({ start, end }: Match, name: Name, value: Expression): NamedArgument {
  return { kind: "argument", name, value, start, end };
}

export function comparison(
  match: Match,
  left: Expression,
  operator: string | undefined,
  right: Expression,
): Expression {
  return operator === undefined
    ? left
    : { kind: "comparison", operator, left, right, start: left.start, end: match.end };
}

export function condition(
  match: Match,
  head: Expression,
  connectives: Logical["connectives"],
  tail: Expression[],
): Expression {
  if (tail.length === 0) return head;
  return { kind: "logical", operands: [head, ...tail], connectives, start: match.start, end: match.end };
}
