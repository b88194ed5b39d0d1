// Tags and filters written for LiquidJS are often generators that yield what they wait for.
import type { MaybePromise } from "@decant/core";
import type { Any } from "../values/host.js";

export type Steps<Result = Any> = Generator<unknown, Result, Any>;

type Wait = (pending: PromiseLike<unknown>) => unknown;

/** Work outside any render, which is sync or async as whoever drives the generator is. */
export class Deferred {
  constructor(readonly start: (isSync: boolean) => unknown) {}

  // biome-ignore lint/suspicious/noThenProperty: any driver but `toValueSync` awaits it.
  then(resolve: (value: unknown) => unknown, reject: (error: unknown) => unknown): void {
    new Promise((settle) => settle(this.start(false))).then(resolve, reject);
  }
}

/** Runs a generator to its end. The result is a promise only if `wait` gave one. */
export function drive(value: unknown, wait: Wait): MaybePromise<unknown> {
  if (typeof value !== "object" || value === null) return value;
  if (typeof (value as PromiseLike<unknown>).then === "function") return wait(value as PromiseLike<unknown>);
  return isGenerator(value) ? resume(value, value.next(), wait) : value;
}

function resume(steps: Steps, first: IteratorResult<unknown>, wait: Wait): MaybePromise<unknown> {
  let step = first;
  while (!step.done) {
    let result: unknown;
    try {
      result = drive(step.value, wait);
    } catch (thrown) {
      step = steps.throw(thrown);
      continue;
    }
    if (result instanceof Promise) {
      return result.then(
        (value) => resume(steps, steps.next(value), wait),
        (thrown) => resume(steps, steps.throw(thrown), wait),
      );
    }
    step = steps.next(result);
  }
  return drive(step.value, wait);
}

function isGenerator(value: Partial<Steps>): value is Steps {
  return typeof value.next === "function" && typeof value.throw === "function" && !(Symbol.asyncIterator in value);
}

export async function toPromise<T>(value: Steps<T> | PromiseLike<T> | T): Promise<T> {
  return drive(value, (pending) => Promise.resolve(pending)) as T;
}

export function toValueSync<T>(value: Steps<T> | T): T {
  return drive(value, (pending) => (pending instanceof Deferred ? pending.start(true) : pending)) as T;
}
