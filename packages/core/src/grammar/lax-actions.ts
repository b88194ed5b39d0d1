import type { Expression, FilterCall, Logical, Name, Variable } from "../tree/nodes.js";
import * as nodes from "./expression-actions.js";
import type { Action, Grammar, MarkupRules, Match } from "./grammar.js";
import { rules } from "./lax.ohm.js";

export const OUTPUT_RULES: MarkupRules = { rule: "Output", lax: "LaxOutput" };

const readAs =
  (rule: MarkupRules): Action =>
  (match) =>
    match.read(rule);

const readExpression = readAs("laxExpression");

function nil(match: Match): Expression {
  return nodes.constant(match, "nil");
}

export const laxGrammar: Grammar = {
  rules,
  actions: {
    output: readAs(OUTPUT_RULES),
    laxPipeline: (match, _before, input: Expression | undefined, _gap, filters: (FilterCall | undefined)[]) =>
      nodes.pipeline(
        match,
        input ?? nil(match),
        filters.filter((filter) => filter !== undefined),
      ),
    laxFilterPiece: readAs("laxFilter"),
    laxFilter: (match, name: Name | undefined, parameters: FilterCall["arguments"]) =>
      name && nodes.filterCall(match, name, parameters),
    laxFilterName: nodes.name,
    laxArgumentPiece: (_match, _separator, _spaces, argument: unknown) => argument,
    laxArgumentText: readAs("laxArgument"),

    laxAttributes: nodes.first,
    laxAttribute: (match, name: Name, _before, _colon, _after, value: Expression) =>
      nodes.namedArgument(match, name, value),
    laxAttributeName: nodes.name,

    laxCondition: (match, head: Expression, _spaces, connectives: Logical["connectives"], tail: Expression[]) =>
      nodes.condition(match, head, connectives, tail),
    laxOperand: readAs("laxComparison"),
    laxComparison: (
      match,
      left: Expression,
      _before,
      operator: string | undefined,
      _after,
      right: Expression | undefined,
    ) => nodes.comparison(match, left, operator, right ?? nil(match)),

    laxValue: readExpression,
    laxWideValue: readExpression,
    laxExpression: nodes.second,
    laxString: nodes.stringLiteral,
    laxConstant: nodes.constant,
    laxNumber: nodes.numberLiteral,
    laxRange: (match, _open, _lead, first: Expression, _before, _dots, _after, last: Expression) =>
      nodes.range(match, first, last),
    laxRangeFirst: readExpression,
    laxRangeLast: readExpression,
    laxVariable: (match, path: Variable["path"] | []) =>
      nodes.variable(match, path.length === 0 ? [nil(match)] : (path as Variable["path"])),
    laxIndex: nodes.second,
    laxIndexText: readExpression,
    laxName: nodes.name,
    laxTarget: nodes.name,

    find: nodes.second,
    findSkipping: nodes.second,
    alone: nodes.first,
  },
};
