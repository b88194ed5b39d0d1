import { expectedOutputs } from "@decant/conformance";
import { decantTasks, liquidjsTasks, liquidscriptTasks, MEASURES, type Measure, type Tasks } from "./engines.js";
import { measure, type Task } from "./timing.js";
import type { Workload } from "./workloads.js";

export const PEERS = { liquidjs: liquidjsTasks, liquidscript: liquidscriptTasks };

export type Peer = keyof typeof PEERS;

export interface Comparison {
  readonly name: string;
  /** Microseconds. A peer that cannot run the workload is left out. */
  readonly times: Readonly<Partial<Record<"decant" | Peer, Record<Measure, number>>>>;
  /** What is wrong with a peer's output. It is timed all the same. */
  readonly notes: readonly string[];
}

/** Fails unless Decant's output is right on every path that will be timed. */
export async function verify(workload: Workload): Promise<void> {
  const tasks = decantTasks(workload);
  for (const path of MEASURES.filter((name) => name !== "parse")) {
    if (!expectedOutputs(workload).includes((await tasks[path].run()) as string)) {
      throw new Error(`Decant's output for ${workload.name} (${path}) is not the expected one`);
    }
  }
}

export async function compare(workload: Workload, milliseconds: number): Promise<Comparison> {
  const engines = new Map<string, Tasks>([["decant", decantTasks(workload)]]);
  const notes: string[] = [];
  for (const [peer, tasksFor] of Object.entries(PEERS)) {
    try {
      const tasks = tasksFor(workload);
      if (!expectedOutputs(workload).includes(tasks.compiled.run() as string))
        notes.push(`${peer} prints something else than Ruby Liquid`);
      engines.set(peer, tasks);
    } catch (error) {
      notes.push(`${peer} fails: ${String(error).split("\n", 1)[0]}`);
    }
  }

  const distinct = [...engines.values()].flatMap((tasks) => Object.values(tasks));
  const results = await measure(new Map<Task, Task>(distinct.map((task) => [task, task])), milliseconds);
  const timesOf = (tasks: Tasks): unknown =>
    Object.fromEntries(MEASURES.map((name) => [name, results.get(tasks[name])]));
  return {
    name: workload.name,
    notes,
    times: Object.fromEntries([...engines].map(([name, tasks]) => [name, timesOf(tasks)])),
  };
}
