import type { PipeOperand, Stage } from "../lower/ir.js";
import type { Context } from "../render/context.js";
import { type Evaluate, later } from "./continuation.js";
import { converter, evaluate, list } from "./operands.js";

type Filter = (input: unknown, context: Context) => unknown;
type Apply = (...parameters: unknown[]) => unknown;

export function evaluatePipe({ input, stages }: PipeOperand): Evaluate {
  const start = evaluate(input);
  const filters = stages.map(filter);
  const flow = (from: unknown, index: number, context: Context): unknown => {
    let value = from;
    for (let next = index; next < filters.length; next++) {
      if (value instanceof Promise) return later(value, flow, next, context);
      value = (filters[next] as Filter)(value, context);
    }
    return value;
  };
  return (context) => flow(start(context), 0, context);
}

function filter(stage: Stage): Filter {
  const { at, keepsNil } = stage;
  const convert = converter(stage.input);
  const call = caller(stage);
  return (value, context) => {
    if (keepsNil && (value === null || value === undefined)) return null;
    context.at = at;
    const input = convert(value, context);
    return input instanceof Promise ? later(input, call, context) : call(input, context);
  };
}

/** Calls the filter on its converted input. Most calls have at most one argument, and need no array. */
function caller({ at, accept, arguments: operands, apply: host }: Stage): Filter {
  const apply = host as Apply;
  const finish = (result: unknown, input: unknown, context: Context): unknown =>
    typeof result === "number" || (typeof result === "string" && result.length <= context.run.budget.free)
      ? result
      : accept(result, input, context);

  const [first] = operands;
  if (!first) return (input, context) => finish(apply(input, context), input, context);
  if (operands.length === 1 && first.type === "constant") {
    const { value } = first;
    return (input, context) => finish(apply(input, value, context), input, context);
  }

  const isSingle = operands.length === 1;
  const evaluateArguments = isSingle ? evaluate(first) : list(operands);
  const invoke = (values: unknown, input: unknown, context: Context): unknown => {
    context.at = at;
    return finish(
      isSingle ? apply(input, values, context) : apply(input, ...(values as unknown[]), context),
      input,
      context,
    );
  };
  return (input, context) => {
    const values = evaluateArguments(context);
    return values instanceof Promise ? later(values, invoke, input, context) : invoke(values, input, context);
  };
}
