import type { Context, MaybePromise } from "@decant/core";
import { after } from "@decant/core/values";

/** Makes a function that computes its value once in each render. */
export function perRender<T>(compute: (context: Context) => MaybePromise<T>): (context: Context) => MaybePromise<T> {
  const createCell = (): { value?: T } => ({});
  return (context) => {
    const cell = context.renderState(createCell);
    return (
      cell.value ??
      after(compute(context), (value) => {
        cell.value = value;
        return value;
      })
    );
  };
}
