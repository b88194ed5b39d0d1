import type { Conversion, Guard, Instruction, Step } from "../lower/ir.js";
import type { Context } from "../render/context.js";
import { recover } from "../render/recovery.js";
import { storeInSlot } from "../render/variables.js";
import { isTruthy } from "../values/drop.js";
import { type Execute, later, type Pending } from "./continuation.js";
import { evaluator } from "./instructions.js";
import { convert, type Reader, read, reader } from "./reader.js";

/** Steps that are prepared when they first run, since many never do. */
export interface Body {
  readonly steps: readonly Step[];
  statements: readonly Statement[] | undefined;
}

/**
 * Leading text, and then one step. As with readers, the common steps need no closure: a value to
 * print or to assign, or cases to choose from.
 */
interface Statement {
  readonly text: string | undefined;
  readonly textAt: number;
  readonly at: number;
  readonly mayInterrupt: boolean;
  readonly value: Reader | undefined;
  /** How to print the value. Without it, the value is assigned to the slot. */
  readonly conversion: Conversion | undefined;
  readonly slot: number;
  readonly cases: readonly Case[] | undefined;
  readonly execute: Execute | undefined;
}

interface Case {
  /** Absent for the last resort. */
  readonly condition: Reader | undefined;
  readonly body: Body;
}

/** An instruction that is no block runs as a body of one step, at the position that it finds. */
export function body(instruction: Instruction): Body {
  const steps =
    instruction.type === "block" ? instruction.steps : [{ instruction, at: -1, mayInterrupt: false, guard: undefined }];
  return { steps, statements: undefined };
}

function prepare(steps: readonly Step[]): Statement[] {
  const statements: Statement[] = [];
  for (let index = 0; index < steps.length; index++) {
    const first = steps[index] as Step;
    const text = first.instruction.type === "text" ? first.instruction.text : undefined;
    const next = steps[index + 1];
    const takesNext =
      first.instruction.type === "text" &&
      !first.mayInterrupt &&
      next !== undefined &&
      next.instruction.type !== "text";
    if (takesNext) index++;
    statements.push(statement(text, first.at, takesNext ? next : first));
  }
  return statements;
}

function statement(
  text: string | undefined,
  textAt: number,
  { instruction, at, mayInterrupt, guard }: Step,
): Statement {
  let value: Reader | undefined;
  let conversion: Conversion | undefined;
  let slot = -1;
  let cases: Case[] | undefined;
  let execute: Execute | undefined;
  if (guard && instruction.type !== "text") execute = guarded(evaluator(instruction), guard);
  else if (instruction.type === "output" || instruction.type === "assign") {
    value = reader(instruction.value);
    if (instruction.type === "output") conversion = instruction.conversion;
    else slot = instruction.slot;
  } else if (instruction.type === "branch") {
    cases = instruction.cases.map((each): Case => ({ condition: reader(each.condition), body: body(each.body) }));
    if (instruction.otherwise) cases.push({ condition: undefined, body: body(instruction.otherwise) });
  } else if (instruction.type !== "text") execute = evaluator(instruction);
  return { text, textAt, at, mayInterrupt, value, conversion, slot, cases, execute };
}

export function runBody(body: Body, context: Context, from = 0): Pending {
  body.statements ??= prepare(body.steps);
  const { statements } = body;
  const { run } = context;
  for (let index = from; index < statements.length; index++) {
    const statement = statements[index] as Statement;
    if (statement.text !== undefined) {
      if (statement.textAt >= 0) context.at = statement.textAt;
      run.output.write(statement.text);
    }
    if (statement.at >= 0) context.at = statement.at;
    let pending: Pending;
    if (statement.value !== undefined) pending = use(read(statement.value, context), statement, context);
    else if (statement.cases !== undefined) pending = choose(statement.cases, 0, context);
    else if (statement.execute !== undefined) pending = statement.execute(context);
    if (pending !== undefined) return later(pending, resume, body, index, context);
    if (statement.mayInterrupt === true && run.interrupt !== undefined) break;
  }
  return undefined;
}

function resume(_done: unknown, body: Body, index: number, context: Context): Pending {
  const isInterrupted = body.statements?.[index]?.mayInterrupt && context.run.interrupt !== undefined;
  return isInterrupted ? undefined : runBody(body, context, index + 1);
}

function use(value: unknown, statement: Statement, context: Context): Pending {
  const { conversion } = statement;
  if (conversion === undefined) {
    return value instanceof Promise
      ? later(value, use, statement, context)
      : void storeInSlot(context, statement.slot, value);
  }
  const isSmallInteger = typeof value === "number" && (value | 0) === value && conversion.passes !== undefined;
  const text = isSmallInteger ? `${value}` : convert(value, conversion, context);
  return typeof text === "string" ? write(text, context) : later(text as Promise<string>, write, context);
}

function write(text: string, context: Context): undefined {
  context.run.output.write(text);
}

function choose(cases: readonly Case[], from: number, context: Context): Pending {
  for (let index = from; index < cases.length; index++) {
    const { condition, body } = cases[index] as Case;
    const value = condition === undefined || read(condition, context);
    if (value === false) continue;
    if (value === true) return runBody(body, context);
    if (value instanceof Promise) return later(value, resumeChoice, cases, index, context);
    if (isTruthy(value)) return runBody(body, context);
  }
  return undefined;
}

function resumeChoice(value: unknown, cases: readonly Case[], index: number, context: Context): Pending {
  return isTruthy(value) ? runBody((cases[index] as Case).body, context) : choose(cases, index + 1, context);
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
