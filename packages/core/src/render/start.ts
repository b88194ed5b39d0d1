import { locate } from "../errors/liquid-error.js";
import { adopt } from "../values/adopt.js";
import { after, forEach, type MaybePromise } from "../values/maybe-promise.js";
import { Context } from "./context.js";
import type { Program } from "./program.js";
import type { Run } from "./run.js";

/** Renders a program from beginning to end, and gives its output. */
export function start(program: Program, run: Run, data: unknown): MaybePromise<string> {
  const context = new Context(run, program);
  let pending: Promise<unknown> | undefined;
  try {
    run.budget.throwIfAborted();
    const adopted = adopt(data, context);
    pending = adopted instanceof Promise ? executeLater(adopted, context) : execute(adopted, context);
    return pending ? finishLater(pending, context) : run.output.finish();
  } catch (thrown) {
    throw locate(thrown, program.source, context.at);
  } finally {
    if (!pending) run.end();
  }
}

function execute(data: unknown, context: Context): Promise<void> | undefined {
  context.run.data = data;
  const { locals } = context.run.options;
  return locals ? executeWith(locals, context) : context.program.execute(context);
}

function executeWith(locals: object, context: Context): Promise<void> | undefined {
  const assigned = forEach(Object.entries(locals), ([name, local]) =>
    after(adopt(local, context), (value) => context.assign(name, value)),
  );
  return after(assigned, () => context.program.execute(context)) as Promise<void> | undefined;
}

async function executeLater(data: Promise<unknown>, context: Context): Promise<void> {
  await execute(await data, context);
}

async function finishLater(pending: Promise<unknown>, context: Context): Promise<string> {
  try {
    await pending;
    return context.run.output.finish();
  } catch (thrown) {
    throw locate(thrown, context.program.source, context.at);
  } finally {
    context.run.end();
  }
}
