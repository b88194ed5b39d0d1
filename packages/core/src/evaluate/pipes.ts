import type { Conversion, PipeOperand, Stage } from "../lower/ir.js";
import { SMALL } from "../render/budget.js";
import type { Context } from "../render/context.js";
import { lengthOf } from "../values/characters.js";
import { SafeString } from "../values/safe-string.js";
import { later } from "./continuation.js";
import type { Compute } from "./operands.js";
import { callWith, convert, type Reader, read, readAll, reader } from "./reader.js";

interface Filter {
  readonly at: number;
  readonly keepsNil: boolean;
  readonly input: Conversion;
  readonly arguments: readonly Reader[];
  readonly apply: (...parameters: unknown[]) => unknown;
  readonly accept: Stage["accept"];
}

export function pipe({ input, stages }: PipeOperand): Compute {
  const start = reader(input);
  const filters = stages.map(
    ({ at, keepsNil, input, arguments: operands, apply, accept }): Filter => ({
      at,
      keepsNil,
      input,
      arguments: operands.map(reader),
      apply: apply as Filter["apply"],
      accept,
    }),
  );
  return (context) => flow(read(start, context), 0, filters, context);
}

function flow(start: unknown, from: number, filters: readonly Filter[], context: Context): unknown {
  let value = start;
  for (let index = from; index < filters.length; index++) {
    if (value instanceof Promise) return later(value, flow, index, filters, context);
    const filter = filters[index] as Filter;
    if (filter.keepsNil === true && (value === null || value === undefined)) value = null;
    else {
      context.at = filter.at;
      const input = convert(value, filter.input, context);
      value = input instanceof Promise ? later(input, call, filter, context) : call(input, filter, context);
    }
  }
  return value;
}

/** Most calls have at most one argument, and need no array. */
function call(input: unknown, filter: Filter, context: Context): unknown {
  const { apply, arguments: readers } = filter;
  if (readers.length === 0) return finish(apply(input, context), input, filter, context);
  if (readers.length === 1) {
    const value = read(readers[0] as Reader, context);
    return value instanceof Promise
      ? later(value, callWithOne, input, filter, context)
      : callWithOne(value, input, filter, context);
  }
  const operands = new Array<unknown>(readers.length + 1);
  operands[0] = input;
  const values = readAll(readers, operands, 1, context);
  return values instanceof Promise ? later(values, callWithAll, filter, context) : callWithAll(values, filter, context);
}

function callWithOne(value: unknown, input: unknown, filter: Filter, context: Context): unknown {
  const { apply } = filter;
  context.at = filter.at;
  return finish(apply(input, value, context), input, filter, context);
}

function callWithAll(values: readonly unknown[], filter: Filter, context: Context): unknown {
  context.at = filter.at;
  return finish(callWith(filter.apply, values, context), values[0], filter, context);
}

function finish(result: unknown, input: unknown, filter: Filter, context: Context): unknown {
  const isSettled =
    typeof result === "string"
      ? lengthOf(result) <= context.run.budget.free &&
        (typeof input === "string" ? lengthOf(input) <= SMALL : !(input instanceof SafeString))
      : typeof result === "number";
  return isSettled ? result : filter.accept(result, input, context);
}
