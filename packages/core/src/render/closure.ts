import { finishing } from "../values/maybe-promise.js";
import type { Context } from "./context.js";

/** The function that a closure operand yields. Each call counts as a turn of a loop. */
export function bindClosure(
  context: Context,
  parameters: readonly number[],
  body: (context: Context) => unknown,
): (...values: unknown[]) => unknown {
  const { slots, run } = context;
  const enter = (values: readonly unknown[]): unknown => {
    const { at } = context;
    const outer = parameters.map((slot) => slots[slot]);
    for (const [index, slot] of parameters.entries()) slots[slot] = values[index] ?? null;
    const result = finishing(
      () => body(context),
      () => {
        for (const [index, slot] of parameters.entries()) slots[slot] = outer[index];
      },
    );
    // An error in the caller is reported where the caller stands. One in the body has thrown by now.
    if (!(result instanceof Promise)) context.at = at;
    return result;
  };
  return (...values) => {
    const pending = run.turn();
    return pending ? pending.then(() => enter(values)) : enter(values);
  };
}
