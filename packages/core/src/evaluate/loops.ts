import type { LoopInstruction } from "../lower/ir.js";
import type { Context } from "../render/context.js";
import { endsLoop, Loop } from "../render/loop.js";
import { adopt } from "../values/adopt.js";
import { itemAt, type Sequence } from "../values/maybe-promise.js";
import { body, runBody } from "./blocks.js";
import { type Execute, later, type Pending } from "./continuation.js";
import { following, read, reader } from "./reader.js";

export function executeLoop(instruction: LoopInstruction): Execute {
  const { slot, at } = instruction;
  const statements = body(instruction.body);
  const otherwise = instruction.otherwise && body(instruction.otherwise);
  const argument = instruction.drop && reader(instruction.drop.argument);

  const enter = (item: unknown, context: Context): Pending => {
    context.slots[slot] = item;
    return runBody(statements, context);
  };

  const take = (_paid: unknown, items: Sequence, loop: Loop, context: Context): Pending => {
    const item = adopt(itemAt(items, loop.index), context);
    return item instanceof Promise ? later(item, enter, context) : enter(item, context);
  };

  /** Runs turns until the loop is done, or until one of them has to wait. */
  const advance = (items: Sequence, loop: Loop, context: Context): Pending => {
    const { run } = context;
    while (loop.index < loop.length) {
      context.at = at;
      const paying = run.turn();
      const pending =
        paying === undefined ? take(undefined, items, loop, context) : later(paying, take, items, loop, context);
      if (pending !== undefined) return pending;
      loop.index++;
      if (run.interrupt !== undefined && endsLoop(run)) break;
    }
    return undefined;
  };

  // One async function awaits every turn. A chain of promises would keep all of them alive.
  const finishLater = async (first: Promise<void>, items: Sequence, loop: Loop, context: Context): Promise<void> => {
    const { run } = context;
    try {
      for (let pending: Pending = first; pending; pending = advance(items, loop, context)) {
        await pending;
        loop.index++;
        if (run.interrupt !== undefined && endsLoop(run)) break;
      }
    } finally {
      loop.end();
    }
  };

  const begin = (value: unknown, items: Sequence, context: Context): Pending => {
    const loop = new Loop(context, instruction, items.length, value);
    let pending: Pending;
    try {
      pending = advance(items, loop, context);
    } finally {
      if (!pending) loop.end();
    }
    return pending && finishLater(pending, items, loop, context);
  };

  return following(instruction.items, (sequence, context) => {
    const items = sequence as Sequence;
    if (items.length === 0) return otherwise && runBody(otherwise, context);
    const value = argument && read(argument, context);
    return value instanceof Promise ? later(value, begin, items, context) : begin(value, items, context);
  });
}
