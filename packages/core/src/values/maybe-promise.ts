/**
 * A value, or a promise of it where the host's data was not ready. Code written with the helpers
 * below serves both kinds of render, and pays for a promise only where one turns up.
 */
export type MaybePromise<T> = T | Promise<T>;

/** An array, or anything else that is read by index. A range gives one that needs no storage. */
export interface Sequence<T = unknown> {
  readonly length: number;
  at(index: number): T | undefined;
}

/** `items.at(index)`, which V8 runs slowly on an array wherever it also sees other sequences. */
export function itemAt<T>(items: Sequence<T>, index: number): T | undefined {
  return Array.isArray(items) ? items[index] : items.at(index);
}

export function after<T, R>(value: MaybePromise<T>, next: (value: T) => MaybePromise<R>): MaybePromise<R> {
  return value instanceof Promise ? value.then(next) : next(value);
}

/** The index of the first item that passes the test, or -1. Items are tested one after another. */
export function findIndex<T>(
  items: Sequence<T>,
  test: (item: T, index: number) => MaybePromise<unknown>,
): MaybePromise<number> {
  for (let index = 0; index < items.length; index++) {
    const passes = test(itemAt(items, index) as T, index);
    if (passes instanceof Promise) return resumeSearch(items, test, index, passes);
    if (passes) return index;
  }
  return -1;
}

async function resumeSearch<T>(
  items: Sequence<T>,
  test: (item: T, index: number) => MaybePromise<unknown>,
  from: number,
  pending: Promise<unknown>,
): Promise<number> {
  if (await pending) return from;
  for (let index = from + 1; index < items.length; index++) {
    const passes = test(itemAt(items, index) as T, index);
    if (passes instanceof Promise ? await passes : passes) return index;
  }
  return -1;
}

export function forEach<T>(
  items: Sequence<T>,
  visit: (item: T, index: number) => MaybePromise<unknown>,
): MaybePromise<void> {
  for (let index = 0; index < items.length; index++) {
    const visited = visit(itemAt(items, index) as T, index);
    if (visited instanceof Promise) return resumeVisits(items, visit, index, visited);
  }
}

async function resumeVisits<T>(
  items: Sequence<T>,
  visit: (item: T, index: number) => MaybePromise<unknown>,
  from: number,
  pending: Promise<unknown>,
): Promise<void> {
  await pending;
  for (let index = from + 1; index < items.length; index++) {
    const visited = visit(itemAt(items, index) as T, index);
    if (visited instanceof Promise) await visited;
  }
}

export function mapEach<T, R>(
  items: readonly T[],
  transform: (item: T, index: number) => MaybePromise<R>,
): MaybePromise<R[]> {
  const results: R[] = [];
  for (let index = 0; index < items.length; index++) {
    const result = transform(items[index] as T, index);
    if (result instanceof Promise) return resumeMapping(items, transform, results, result);
    results.push(result);
  }
  return results;
}

async function resumeMapping<T, R>(
  items: readonly T[],
  transform: (item: T, index: number) => MaybePromise<R>,
  results: R[],
  pending: Promise<R>,
): Promise<R[]> {
  results.push(await pending);
  for (let index = results.length; index < items.length; index++) {
    const result = transform(items[index] as T, index);
    results.push(result instanceof Promise ? await result : result);
  }
  return results;
}

/** Runs the work, and then the clean-up, whether the work succeeded or not. */
export function finishing<T>(work: () => MaybePromise<T>, cleanUp: () => void): MaybePromise<T> {
  let result: MaybePromise<T>;
  try {
    result = work();
  } catch (error) {
    cleanUp();
    throw error;
  }
  if (result instanceof Promise) return result.finally(cleanUp);
  cleanUp();
  return result;
}
