import { LiquidError } from "../errors/liquid-error.js";
import { isStatic } from "../grammar/expression-actions.js";
import type { Context } from "../render/context.js";
import type { Comparison, Expression, RangeExpression } from "../tree/nodes.js";
import { plainValue } from "../values/drop.js";
import { type Integer, parseNumber } from "../values/number.js";
import { Range } from "../values/range.js";
import { BLANK, EMPTY } from "../values/sentinel.js";
import { toInteger, truncateToInteger } from "../values/to-number.js";
import { lowerPipeline } from "./filters.js";
import type { Operand } from "./ir.js";
import type { Lowering } from "./lowering.js";
import { lowerVariable } from "./variables.js";

export function lowerExpression(node: Expression, ir: Lowering): Operand {
  const { expressions } = ir.engine;
  const custom = expressions.size > 0 ? expressions.get(node.kind) : undefined;
  if (custom) return custom.lower(node, ir);
  switch (node.kind) {
    case "variable":
      return lowerVariable(node, ir);
    case "literal":
      return ir.constant(node.value);
    case "number":
      return ir.constant(parseNumber(node.text));
    case "keyword":
      return ir.constant("");
    case "pipeline":
      return lowerPipeline(node, ir);
    case "comparison":
      return lowerComparison(node, ir);
    case "logical":
      return {
        type: "logical",
        operands: node.operands.map((operand) => ir.expression(operand)),
        connectives: node.connectives,
      };
    case "range":
      return lowerRange(node, ir);
    default:
      throw new LiquidError(
        "configuration",
        `No plugin defines expressions of the kind '${(node as Expression).kind}'`,
      );
  }
}

function lowerComparison({ operator: name, left, right, start }: Comparison, ir: Lowering): Operand {
  const operator = ir.engine.operators.get(name);
  if (!operator) return failure(new LiquidError("invalid-argument", `Unknown operator ${name}`), start, ir);
  const side = (node: Expression): Operand =>
    node.kind === "keyword" ? ir.constant(node.name === "blank" ? BLANK : EMPTY) : ir.expression(node);
  return { type: "compare", operator, left: side(left), right: side(right), at: start };
}

function lowerRange(node: RangeExpression, ir: Lowering): Operand {
  const first = ir.expression(node.first);
  const last = ir.expression(node.last);
  if (isStatic(node) && first.type === "constant" && last.type === "constant") {
    return ir.constant(new Range(truncateToInteger(first.value), truncateToInteger(last.value)));
  }
  return ir.call(makeRange, [first, last], node.start);
}

function makeRange(first: unknown, last: unknown, context: Context): Range {
  return new Range(rangeBound(first, context), rangeBound(last, context));
}

/** Unlike a float that is written in the range, one that a variable holds is an error. */
function rangeBound(input: unknown, context: Context): Integer {
  const value = plainValue(input);
  return typeof value === "string" || value === null || value === undefined
    ? truncateToInteger(value, context)
    : toInteger(value, context);
}

/** An operand for a fault that Ruby Liquid reports only if the render reaches it. */
export function failure(error: LiquidError, at: number, ir: Lowering): Operand {
  return ir.call(raise, [ir.constant(error)], at);
}

function raise(error: LiquidError): never {
  throw error;
}
