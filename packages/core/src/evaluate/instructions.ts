import type { Block, BranchInstruction, Conversion, Guard, Instruction, Operand } from "../lower/ir.js";
import { SMALL } from "../render/budget.js";
import type { Context } from "../render/context.js";
import { recover } from "../render/recovery.js";
import { isTruthy } from "../values/drop.js";
import { type Evaluate, type Execute, later, protect } from "./continuation.js";
import { executeLoop } from "./loops.js";
import { evaluate, following } from "./operands.js";

/** Turns an instruction into closures. The same ones serve sync and async renders. */
export function evaluator(instruction: Instruction): Execute {
  switch (instruction.type) {
    case "block":
      return block(instruction);
    case "shared":
      return evaluator(instruction.body);
    case "text": {
      const { text } = instruction;
      return (context) => void context.run.output.write(text);
    }
    case "output":
      return output(instruction.value, instruction.conversion);
    case "assign": {
      const { slot } = instruction;
      return following(evaluate(instruction.value), (value, context) => void context.store(slot, value));
    }
    case "let":
      return binding(instruction.slot, evaluate(instruction.value), evaluator(instruction.body));
    case "branch":
      return branch(instruction);
    case "loop":
      return executeLoop(instruction);
    case "interrupt": {
      const { signal } = instruction;
      return (context) => {
        context.run.interrupt = signal;
        return undefined;
      };
    }
    case "run":
      return following(evaluate(instruction.value), () => undefined);
    case "sequence": {
      const parts = instruction.parts.map(evaluator);
      const proceed = (_done: unknown, from: number, context: Context): Promise<void> | undefined => {
        for (let index = from; index < parts.length; index++) {
          const pending = (parts[index] as Execute)(context);
          if (pending) return later(pending, proceed, index + 1, context);
        }
        return undefined;
      };
      return (context) => proceed(undefined, 0, context);
    }
  }
}

interface Statement {
  readonly text: string;
  readonly execute: Execute | undefined;
  readonly at: number;
  readonly mayInterrupt: boolean;
}

/** A block's closures are made when it first runs, since many blocks never do. */
function block({ steps }: Block): Execute {
  let statements: readonly Statement[] | undefined;
  const prepare = (): readonly Statement[] =>
    steps.map(({ instruction, at, mayInterrupt, guard }) => {
      if (instruction.type === "text") return { text: instruction.text, execute: undefined, at, mayInterrupt };
      const execute = evaluator(instruction);
      return { text: "", execute: guard ? guarded(execute, guard) : execute, at, mayInterrupt };
    });

  const proceed = (context: Context, from: number): Promise<void> | undefined => {
    statements ??= prepare();
    const { run } = context;
    for (let index = from; index < statements.length; index++) {
      const statement = statements[index] as Statement;
      context.at = statement.at;
      if (statement.execute) {
        const pending = statement.execute(context);
        if (pending) return later(pending, resume, context, index);
      } else run.output.write(statement.text);
      if (statement.mayInterrupt && run.interrupt !== undefined) break;
    }
    return undefined;
  };
  const resume = (_done: unknown, context: Context, index: number): unknown =>
    steps[index]?.mayInterrupt && context.run.interrupt !== undefined ? undefined : proceed(context, index + 1);
  return (context) => proceed(context, 0);
}

function guarded(execute: Execute, guard: Guard): Execute {
  const recoverLater = (pending: Promise<void>, context: Context): Promise<void> =>
    pending.catch((thrown: unknown) => recover(thrown, context, guard));
  return (context) => {
    try {
      const pending = execute(context);
      return pending && recoverLater(pending, context);
    } catch (thrown) {
      recover(thrown, context, guard);
      return undefined;
    }
  };
}

function output(operand: Operand, { convert, passes }: Conversion): Execute {
  const compute = evaluate(operand);
  const write = (text: string, context: Context): undefined => void context.run.output.write(text);
  const print = (value: unknown, context: Context): Promise<void> | undefined => {
    const text = convert(value, context);
    return text instanceof Promise ? later(text, write, context) : write(text as string, context);
  };
  return (context) => {
    const value = compute(context);
    if (typeof value === "string" && passes && value.length <= SMALL) return write(value, context);
    return value instanceof Promise ? later(value, print, context) : print(value, context);
  };
}

function binding(slot: number, value: Evaluate, body: Execute): Execute {
  const execute = protect(body, (context, outer: unknown) => {
    context.slots[slot] = outer;
  });
  return following(value, (settled, context) => {
    const outer = context.slots[slot];
    context.slots[slot] = settled ?? null;
    return execute(context, outer);
  });
}

function branch({ cases, otherwise }: BranchInstruction): Execute {
  const conditions = cases.map(({ condition }) => evaluate(condition));
  const bodies = cases.map(({ body }) => evaluator(body));
  const fallback = otherwise && evaluator(otherwise);
  const decide = (value: unknown, index: number, context: Context): unknown =>
    isTruthy(value) ? (bodies[index] as Execute)(context) : proceed(context, index + 1);
  const proceed = (context: Context, from: number): Promise<void> | undefined => {
    for (let index = from; index < conditions.length; index++) {
      const value = (conditions[index] as Evaluate)(context);
      if (value === false) continue;
      if (value instanceof Promise) return later(value, decide, index, context);
      if (isTruthy(value)) return (bodies[index] as Execute)(context);
    }
    return fallback?.(context);
  };
  return (context) => proceed(context, 0);
}
