import type { MaybePromise } from "../values/maybe-promise.js";
import type { Context } from "./context.js";
import { limitError } from "./limits.js";

/** Runs a new context's template as a partial of its caller's. */
export function callPartial(context: Context): MaybePromise<void> {
  const { run, root } = context;
  const { interrupt, budget } = run;
  const outer = root.innermost;
  if (context.depth > budget.limits.partialDepth) throw limitError("partialDepth", budget.limits.partialDepth);
  let pending: Promise<void> | undefined;
  root.innermost = context;
  if (root === context) run.interrupt = undefined;
  try {
    const paying = run.turn();
    pending = paying ? executeAfter(paying, context) : context.program.execute(context);
  } finally {
    if (!pending) leave(context, outer, interrupt);
  }
  return pending && leaveAfter(pending, context, outer, interrupt);
}

/** A scope's interrupts end with it. */
function leave(context: Context, outer: Context, interrupt: string | undefined): void {
  const { run, root } = context;
  root.innermost = outer;
  const isPassedOn = context.encloser && (run.interrupt === "break" || run.interrupt === "continue");
  if (root === context && !isPassedOn) run.interrupt = interrupt;
}

function executeAfter(paying: Promise<void>, context: Context): Promise<void> {
  return paying.then(() => context.program.execute(context));
}

function leaveAfter(
  pending: Promise<void>,
  context: Context,
  outer: Context,
  interrupt: string | undefined,
): Promise<void> {
  return pending.finally(() => leave(context, outer, interrupt));
}
