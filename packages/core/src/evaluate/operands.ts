import type { CallOperand, CompareOperand, Conversion, LogicalOperand, Operand, PathOperand } from "../lower/ir.js";
import { SMALL } from "../render/budget.js";
import { bindClosure } from "../render/closure.js";
import type { Context } from "../render/context.js";
import { type Drop, isTruthy } from "../values/drop.js";
import { COMMANDS, member, property } from "../values/property.js";
import { type Evaluate, later } from "./continuation.js";
import { evaluator } from "./instructions.js";
import { evaluatePipe } from "./pipes.js";

export function evaluate(operand: Operand): Evaluate {
  switch (operand.type) {
    case "constant": {
      const { value } = operand;
      return () => value;
    }
    case "slot": {
      const { slot } = operand;
      return (context) => context.slots[slot];
    }
    case "variable": {
      const { slot, at } = operand;
      return (context) => {
        const value = context.slots[slot];
        if (value !== undefined) return value;
        context.at = at;
        return context.resolve(slot);
      };
    }
    case "field": {
      const { slot, getter } = operand;
      return (context) => context.slots[slot] && getter.call(context.slots[slot] as Drop);
    }
    case "path":
      return path(operand);
    case "call":
      return call(operand);
    case "convert":
      return following(evaluate(operand.value), converter(operand.conversion));
    case "pipe":
      return evaluatePipe(operand);
    case "compare":
      return comparison(operand);
    case "logical":
      return logical(operand);
    case "choose": {
      const value = evaluate(operand.value);
      const otherwise = evaluate(operand.otherwise);
      return following(evaluate(operand.condition), (condition, context) =>
        (isTruthy(condition) ? value : otherwise)(context),
      );
    }
    case "list":
      return list(operand.items);
    case "capture":
      return capture(evaluator(operand.body));
    case "closure": {
      const body = evaluate(operand.body);
      return (context) => bindClosure(context, operand.slots, body);
    }
  }
}

/** Hands the value to `next`, at once or when it has settled. */
export function following<Result>(
  first: Evaluate,
  next: (value: unknown, context: Context) => Result,
): (context: Context) => Result {
  return (context) => {
    const value = first(context);
    return value instanceof Promise ? (later(value, next, context) as Result) : next(value, context);
  };
}

export function converter({ convert, passes }: Conversion): Conversion["convert"] {
  if (passes === "number") return (value, context) => (typeof value === "number" ? value : convert(value, context));
  if (passes === undefined) return convert;
  return (value, context) => (typeof value === "string" && value.length <= SMALL ? value : convert(value, context));
}

export function list(operands: readonly Operand[]): (context: Context) => unknown[] | Promise<unknown[]> {
  const items = operands.map(evaluate);
  const resume = (value: unknown, values: unknown[], context: Context): unknown => {
    values.push(value);
    return fill(values, context);
  };
  const fill = (values: unknown[], context: Context): unknown[] | Promise<unknown[]> => {
    while (values.length < items.length) {
      const value = (items[values.length] as Evaluate)(context);
      if (value instanceof Promise) return later(value, resume, values, context);
      values.push(value);
    }
    return values;
  };
  return (context) => fill([], context);
}

type Access = (object: unknown, context: Context) => unknown;

function path({ object, keys, at }: PathOperand): Evaluate {
  const start = evaluate(object);
  const accesses = keys.map(access);
  const walk = (from: unknown, index: number, context: Context): unknown => {
    let value = from;
    context.at = at;
    for (let next = index; next < accesses.length; next++) {
      if (value instanceof Promise) return later(value, walk, next, context);
      value = (accesses[next] as Access)(value, context);
    }
    return value;
  };
  const [key] = keys;
  if (keys.length > 1 || typeof key !== "string" || COMMANDS.has(key))
    return (context) => walk(start(context), 0, context);
  return (context) => {
    const value = start(context);
    if (value instanceof Promise) return later(value, walk, 0, context);
    context.at = at;
    return member(value, key, context);
  };
}

function access(key: string | Operand): Access {
  if (typeof key === "string") {
    const read = COMMANDS.has(key) ? property : member;
    return (object, context) => read(object, key, context);
  }
  const computed = evaluate(key);
  const read = (value: unknown, object: unknown, context: Context): unknown => member(object, value, context);
  return (object, context) => {
    const value = computed(context);
    return value instanceof Promise ? later(value, read, object, context) : member(object, value, context);
  };
}

function call({ function: host, arguments: operands, at }: CallOperand): Evaluate {
  return following(list(operands), (values, context) => {
    context.at = at;
    (values as unknown[]).push(context);
    const result = host(...(values as never[]));
    return result instanceof Promise ? context.run.wait(result) : result;
  });
}

function comparison({ operator, left: leftOperand, right: rightOperand, at }: CompareOperand): Evaluate {
  const { apply } = operator;
  const left = evaluate(leftOperand);
  const right = evaluate(rightOperand);
  const finish = (rightValue: unknown, leftValue: unknown, context: Context): unknown => {
    context.at = at;
    const result = apply(leftValue, rightValue, context);
    return result instanceof Promise ? context.run.wait(result) : result;
  };
  return following(left, (leftValue, context) => {
    const rightValue = right(context);
    return rightValue instanceof Promise
      ? later(rightValue, finish, leftValue, context)
      : finish(rightValue, leftValue, context);
  });
}

function logical({ operands, connectives }: LogicalOperand): Evaluate {
  const tests = operands.map(evaluate);
  const decide = (first: unknown, from: number, context: Context): unknown => {
    let value = first;
    for (let index = from; ; index++) {
      if (value instanceof Promise) return later(value, decide, index, context);
      const holds = isTruthy(value);
      if (index === connectives.length || holds === (connectives[index] === "or")) return holds;
      value = (tests[index + 1] as Evaluate)(context);
    }
  };
  return (context) => decide((tests[0] as Evaluate)(context), 0, context);
}

function capture(body: Evaluate): Evaluate {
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
