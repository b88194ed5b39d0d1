import { LiquidError, parseJson } from "@decant/core";
import type { Access } from "../database/access.js";
import { insertJob, type NewJob } from "./job-table.js";
import { LocalQueue } from "./local-queue.js";
import type { JobQueue, QueuedJob, Worker } from "./queue.js";
import { Relay } from "./relay.js";

export interface RunningJob {
  readonly id: string;
  readonly payload: unknown;
  readonly sourceName: string | undefined;
  /** Counts from 1. */
  readonly attempt: number;
}

/** Throws to fail the attempt. */
export type RunJob = (job: RunningJob) => Promise<void> | void;

export interface RunOptions {
  /** Hears of each failed attempt with its job, and of the queue's own faults without one. */
  readonly onError?: ((error: unknown, job?: RunningJob) => void) | undefined;
}

export interface WorkOptions extends RunOptions {
  /** How many jobs run at once. The default is 4. */
  readonly concurrency?: number | undefined;
  /** After how many milliseconds without a sign of life from its worker a job runs again. The default is 30,000. */
  readonly lease?: number | undefined;
}

const LEASE = 30_000;
/** A job that always starts another would never let a test end. */
const MOST_DRAINED = 10_000;

/** An app's background jobs, which run from the database or, if there is one, on a shared queue. */
export class Jobs {
  readonly #local: LocalQueue;
  readonly #shared: { readonly queue: JobQueue; readonly relay: Relay } | undefined;
  readonly #workers = new Set<Worker>();

  constructor(access: Access, queue: JobQueue | undefined, onError: (error: unknown) => void) {
    this.#local = new LocalQueue(access);
    this.#shared = queue && { queue, relay: new Relay(access, queue, LEASE, onError) };
    // An earlier process may have left jobs behind.
    this.#shared?.relay.wake();
  }

  async enqueue(access: Access, job: NewJob): Promise<string> {
    const id = await access.write((connection) => insertJob(connection, job));
    access.afterCommit(this.wake);
    return id;
  }

  readonly wake = (): void => (this.#shared?.relay ?? this.#local).wake();

  /** Runs jobs one by one until none is due, also those that they start. */
  async drain(run: RunJob, { onError = () => {} }: RunOptions): Promise<void> {
    if (this.#shared) throw new LiquidError("configuration", "Jobs on a shared queue run only in a worker");
    const attempt = reporting(run, onError);
    for (let count = 1; await this.#local.runNext(attempt, { lease: LEASE, onError }); count++) {
      if (count > MOST_DRAINED)
        throw new LiquidError("iteration-limit", `Background jobs still start others after ${MOST_DRAINED} have run`);
    }
  }

  work(run: RunJob, { onError = () => {}, concurrency = 4, lease = LEASE }: WorkOptions): Worker {
    const worker = (this.#shared?.queue ?? this.#local).work(reporting(run, onError), { concurrency, lease, onError });
    this.#workers.add(worker);
    return {
      close: async () => {
        await worker.close();
        this.#workers.delete(worker);
      },
    };
  }

  async close(): Promise<void> {
    await Promise.all([...this.#workers].map((worker) => worker.close()));
    await this.#shared?.relay.close();
    await this.#shared?.queue.close();
  }
}

function reporting(run: RunJob, onError: NonNullable<RunOptions["onError"]>) {
  return async ({ id, payload, sourceName }: QueuedJob, attempt: number): Promise<void> => {
    const job = { id, payload: parseJson(payload), sourceName, attempt };
    try {
      await run(job);
    } catch (error) {
      onError(error, job);
      throw error;
    }
  };
}
