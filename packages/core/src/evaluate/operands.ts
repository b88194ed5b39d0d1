import type { CallOperand, CompareOperand, LogicalOperand, Operand, PathOperand } from "../lower/ir.js";
import { bindClosure } from "../render/closure.js";
import type { Context } from "../render/context.js";
import { type Drop, isTruthy } from "../values/drop.js";
import type { Operator } from "../values/operators.js";
import { member, property } from "../values/property.js";
import { type Execute, later } from "./continuation.js";
import { evaluator } from "./instructions.js";
import { pipe } from "./pipes.js";
import { callWith, following, type Reader, read, readAll, reader } from "./reader.js";

/** Yields a value, or a promise of it. */
export type Compute = (context: Context) => unknown;

/** The closure for an operand that a reader cannot work off by itself. */
export function computation(operand: Exclude<Operand, { type: "constant" | "slot" | "variable" }>): Compute {
  switch (operand.type) {
    case "field": {
      const { slot, getter } = operand;
      return (context) => context.slots[slot] && getter.call(context.slots[slot] as Drop);
    }
    case "path":
      return path(operand);
    case "call":
      return call(operand);
    case "convert":
      return following(operand.value, operand.conversion.convert);
    case "pipe":
      return pipe(operand);
    case "compare":
      return comparison(operand);
    case "logical":
      return logical(operand);
    case "choose": {
      const value = reader(operand.value);
      const otherwise = reader(operand.otherwise);
      return following(operand.condition, (condition, context) =>
        read(isTruthy(condition) ? value : otherwise, context),
      );
    }
    case "list": {
      const items = operand.items.map(reader);
      return (context) => readAll(items, new Array(items.length), 0, context);
    }
    case "capture":
      return capture(evaluator(operand.body));
    case "closure": {
      const body = following(operand.body, (value) => value);
      return (context) => bindClosure(context, operand.slots, body);
    }
  }
}

function path({ object, keys, at }: PathOperand): Compute {
  const start = reader(object);
  const steps = keys.map((key) => (typeof key === "string" ? key : reader(key)));
  const index = (key: unknown, container: unknown, context: Context): unknown => {
    context.at = at;
    return member(container, key, context);
  };
  const walk = (from: unknown, first: number, context: Context): unknown => {
    let value = from;
    for (let next = first; next < steps.length; next++) {
      if (value instanceof Promise) return later(value, walk, next, context);
      const step = steps[next] as string | Reader;
      context.at = at;
      if (typeof step === "string") value = property(value, step, context);
      else {
        const key = read(step, context);
        value = key instanceof Promise ? later(key, index, value, context) : index(key, value, context);
      }
    }
    return value;
  };
  return (context) => walk(read(start, context), 0, context);
}

function call({ function: target, arguments: operands, at }: CallOperand): Compute {
  const host = target as (...parameters: unknown[]) => unknown;
  const readers = operands.map(reader);
  const invoke = (values: unknown[], context: Context): unknown => {
    context.at = at;
    const result = callWith(host, values, context);
    return result instanceof Promise ? context.run.wait(result) : result;
  };
  return (context) => {
    const values = readAll(readers, new Array(readers.length), 0, context);
    return values instanceof Promise ? later(values, invoke, context) : invoke(values, context);
  };
}

function comparison({ operator, left: leftOperand, right: rightOperand, at }: CompareOperand): Compute {
  const left = reader(leftOperand);
  const right = reader(rightOperand);
  return (context) => compareWith(read(left, context), right, operator, at, context);
}

function compareWith(left: unknown, right: Reader, operator: Operator, at: number, context: Context): unknown {
  if (left instanceof Promise) return later(left, compareWith, right, operator, at, context);
  return compare(read(right, context), left, operator, at, context);
}

function compare(right: unknown, left: unknown, operator: Operator, at: number, context: Context): unknown {
  if (right instanceof Promise) return later(right, compare, left, operator, at, context);
  context.at = at;
  const result = operator.apply(left, right, context);
  return result instanceof Promise ? context.run.wait(result) : result;
}

function logical({ operands, connectives }: LogicalOperand): Compute {
  const tests = operands.map(reader);
  const decide = (first: unknown, from: number, context: Context): unknown => {
    let value = first;
    for (let index = from; ; index++) {
      if (value instanceof Promise) return later(value, decide, index, context);
      const holds = isTruthy(value);
      if (index === connectives.length || holds === (connectives[index] === "or")) return holds;
      value = read(tests[index + 1] as Reader, context);
    }
  };
  return (context) => decide(read(tests[0] as Reader, context), 0, context);
}

function capture(body: Execute): Compute {
  const finishLater = async (pending: Promise<unknown>, { run: { output } }: Context): Promise<string> => {
    try {
      await pending;
    } catch (thrown) {
      output.endCapture();
      throw thrown;
    }
    return output.endCapture();
  };
  return (context) => {
    const { output } = context.run;
    let pending: unknown;
    output.beginCapture();
    try {
      pending = body(context);
    } catch (thrown) {
      output.endCapture();
      throw thrown;
    }
    return pending instanceof Promise ? finishLater(pending, context) : output.endCapture();
  };
}
