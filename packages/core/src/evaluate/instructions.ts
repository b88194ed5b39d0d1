import type { Instruction } from "../lower/ir.js";
import type { Context } from "../render/context.js";
import { body, runBody } from "./blocks.js";
import type { Execute, Pending } from "./continuation.js";
import { executeLoop } from "./loops.js";
import { following } from "./reader.js";

const shared = new WeakMap<Instruction, Execute>();

/** Prepares an instruction to be run. The result serves sync and async renders alike. */
export function evaluator(instruction: Instruction): Execute {
  switch (instruction.type) {
    case "shared": {
      const execute = shared.get(instruction) ?? evaluator(instruction.body);
      shared.set(instruction, execute);
      return execute;
    }
    case "let":
      return binding(instruction);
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
      return following(instruction.value, () => undefined);
    case "sequence": {
      const steps = instruction.parts.map((part) => ({
        instruction: part,
        at: -1,
        mayInterrupt: false,
        guard: undefined,
      }));
      return evaluator({ type: "block", steps });
    }
    default: {
      const statements = body(instruction);
      return (context) => runBody(statements, context);
    }
  }
}

function binding({ slot, value, body: instruction }: Instruction & { type: "let" }): Execute {
  const statements = body(instruction);
  const restoreLater = (pending: Promise<void>, outer: unknown, { slots }: Context): Pending =>
    pending.finally(() => {
      slots[slot] = outer;
    });
  return following(value, (settled, context) => {
    const outer = context.slots[slot];
    let pending: Pending;
    context.slots[slot] = settled ?? null;
    try {
      pending = runBody(statements, context);
    } finally {
      if (!pending) context.slots[slot] = outer;
    }
    return pending && restoreLater(pending, outer, context);
  });
}
