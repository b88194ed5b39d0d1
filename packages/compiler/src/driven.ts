import type { Context, MaybePromise } from "@decant/core";

type Routine<Result> = Generator<Promise<unknown>, Result, unknown>;

/** Runs a generator of promises. The result is a promise only if the generator yielded one. */
export function driven<Result>(
  start: (context: Context) => Routine<Result>,
): (context: Context) => MaybePromise<Result> {
  return (context) => {
    const routine = start(context);
    const step = routine.next();
    return step.done ? step.value : finish(routine, step.value);
  };
}

async function finish<Result>(routine: Routine<Result>, first: Promise<unknown>): Promise<Result> {
  for (let pending = first; ; ) {
    const step = await pending.then(
      (value) => routine.next(value),
      (thrown: unknown) => routine.throw(thrown),
    );
    if (step.done) return step.value;
    pending = step.value;
  }
}
