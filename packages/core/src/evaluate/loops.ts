import type { LoopInstruction } from "../lower/ir.js";
import type { Context } from "../render/context.js";
import { endsLoop, Loop } from "../render/loop.js";
import { adopt } from "../values/adopt.js";
import type { Sequence } from "../values/maybe-promise.js";
import { type Execute, later } from "./continuation.js";
import { evaluator } from "./instructions.js";
import { evaluate, following } from "./operands.js";

export function executeLoop(instruction: LoopInstruction): Execute {
  const { slot, at } = instruction;
  const body = evaluator(instruction.body);
  const otherwise = instruction.otherwise && evaluator(instruction.otherwise);
  const argument = instruction.drop && evaluate(instruction.drop.argument);

  const enter = (item: unknown, context: Context): Promise<void> | undefined => {
    context.slots[slot] = item;
    return body(context);
  };

  const take = (_paid: unknown, items: Sequence, loop: Loop, context: Context): Promise<void> | undefined => {
    const item = adopt(items.at(loop.index), context);
    return item instanceof Promise ? later(item, enter, context) : enter(item, context);
  };

  /** Runs turns until the loop is done, or until one of them has to wait. */
  const advance = (items: Sequence, loop: Loop, context: Context): Promise<void> | undefined => {
    const { run } = context;
    while (loop.index < loop.length) {
      context.at = at;
      const paying = run.turn();
      const pending = paying ? later(paying, take, items, loop, context) : take(undefined, items, loop, context);
      if (pending) return pending;
      loop.index++;
      if (run.interrupt !== undefined && endsLoop(run)) break;
    }
    return undefined;
  };

  // One async function awaits every turn. A chain of promises would keep all of them alive.
  const finishLater = async (first: Promise<void>, items: Sequence, loop: Loop, context: Context): Promise<void> => {
    const { run } = context;
    try {
      for (let pending: Promise<void> | undefined = first; pending; pending = advance(items, loop, context)) {
        await pending;
        loop.index++;
        if (run.interrupt !== undefined && endsLoop(run)) break;
      }
    } finally {
      loop.end();
    }
  };

  const begin = (value: unknown, items: Sequence, context: Context): Promise<void> | undefined => {
    const loop = new Loop(context, instruction, items.length, value);
    let pending: Promise<void> | undefined;
    try {
      pending = advance(items, loop, context);
    } finally {
      if (!pending) loop.end();
    }
    return pending && finishLater(pending, items, loop, context);
  };

  return following(evaluate(instruction.items), (sequence, context) => {
    const items = sequence as Sequence;
    if (items.length === 0) return otherwise?.(context);
    const value = argument?.(context);
    return value instanceof Promise ? later(value, begin, items, context) : begin(value, items, context);
  });
}
