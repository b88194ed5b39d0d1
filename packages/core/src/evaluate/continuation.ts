import type { Context } from "../render/context.js";

/** Yields a value, or a promise of it. */
export type Evaluate = (context: Context) => unknown;

/** Has an effect, and returns a promise only if it is not done yet. */
export type Execute = (context: Context) => Promise<void> | undefined;

/**
 * Goes on once the value has settled. It is a function of its own because a closure written in
 * place would make every call of its surroundings allocate, also where no promise turns up.
 */
export function later<Rest extends unknown[]>(
  pending: Promise<unknown>,
  next: (value: never, ...rest: Rest) => unknown,
  ...rest: Rest
): Promise<never> {
  return pending.then((value) => next(value as never, ...rest)) as Promise<never>;
}

/** Runs `execute`, and then `leave` with the saved state, however and whenever `execute` ends. */
export function protect<State, Result>(
  execute: (context: Context, state: State) => Result,
  leave: (context: Context, state: State) => void,
): (context: Context, state: State) => Result {
  const leaveLater = (pending: Promise<unknown>, context: Context, state: State): unknown =>
    pending.finally(() => leave(context, state));
  return (context, state) => {
    let result: Result;
    try {
      result = execute(context, state);
    } catch (thrown) {
      leave(context, state);
      throw thrown;
    }
    if (result instanceof Promise) return leaveLater(result, context, state) as Result;
    leave(context, state);
    return result;
  };
}
