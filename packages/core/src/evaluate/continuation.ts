import type { Context } from "../render/context.js";

/** What running an instruction returns: a promise only if it is not done yet. */
export type Pending = Promise<void> | undefined;

export type Execute = (context: Context) => Pending;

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
