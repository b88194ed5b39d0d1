/** One operation to time. Its result is consumed, so it must return what it made. */
export interface Task {
  readonly isAsync?: boolean;
  run(): unknown;
}

const ROUNDS = 15;

let consumed = 0;

/** Reading a character makes the JavaScript engine join all the pieces of a string, as writing it out would. */
function consume(result: unknown): void {
  consumed +=
    typeof result === "string" ? 1 + (result.charCodeAt(result.length >> 1) || 0) : Number(result !== undefined);
  if (consumed === 0) throw new Error("A task made nothing");
}

/**
 * Microseconds for one run of each task: the median of rounds in which the tasks take turns, so that
 * a slow spell of the machine hits them all. Each task gets the given time, and half as much to warm up.
 */
export async function measure<Name>(tasks: ReadonlyMap<Name, Task>, milliseconds: number): Promise<Map<Name, number>> {
  const plans = [];
  for (const [name, task] of tasks)
    plans.push({ name, task, runs: await warmUp(task, milliseconds), samples: [] as number[] });
  for (let round = 0; round < ROUNDS; round++) {
    for (const { task, runs, samples } of plans) samples.push((await time(task, runs)) / runs);
  }
  return new Map(plans.map(({ name, samples }) => [name, median(samples) * 1000]));
}

/** Returns how many runs fill one round. */
async function warmUp(task: Task, milliseconds: number): Promise<number> {
  const slice = milliseconds / ROUNDS;
  const end = performance.now() + milliseconds / 2;
  let runs = 1;
  do runs = Math.max(1, Math.min(runs * 4, Math.round((runs * slice) / (await time(task, runs)))));
  while (performance.now() < end);
  return runs;
}

export async function time({ run, isAsync }: Task, runs: number): Promise<number> {
  const start = performance.now();
  if (isAsync) for (let count = 0; count < runs; count++) consume(await run());
  else for (let count = 0; count < runs; count++) consume(run());
  return performance.now() - start;
}

export function median(values: readonly number[]): number {
  return [...values].sort((left, right) => left - right)[values.length >> 1] as number;
}

export function geometricMean(values: readonly number[]): number {
  return Math.exp(values.reduce((sum, value) => sum + Math.log(value), 0) / values.length);
}
