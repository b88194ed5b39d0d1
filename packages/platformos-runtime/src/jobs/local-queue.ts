import { setImmediate as nextTurn } from "node:timers/promises";
import { messageOf } from "@decant/core/internal";
import type { Access } from "../database/access.js";
import { claimJob, failJob, type JobRow, nextJob, queuedJob, removeJobs, renewLease } from "./job-table.js";
import type { JobQueue, QueueWorkerOptions, Worker } from "./queue.js";

type Run = Parameters<JobQueue["work"]>[0];

/** How often an idle worker looks for jobs that came due, or that another process made, in milliseconds. */
const POLL_INTERVAL = 200;

/** Runs jobs straight from the database, which processes on one machine can share. */
export class LocalQueue {
  readonly #access: Access;
  readonly #sleepers = new Set<() => void>();

  constructor(access: Access) {
    this.#access = access;
  }

  /** Tells the idle workers of this process that there is a new job. */
  wake(): void {
    for (const wake of this.#sleepers) wake();
  }

  /** Runs the most urgent job, and tells whether there was one. */
  async runNext(run: Run, options: Omit<QueueWorkerOptions, "concurrency">): Promise<boolean> {
    const { lease, onError } = options;
    // Looking needs no lock, so an idle worker is in nobody's way.
    if (!(await this.#access.read((connection) => nextJob(connection, lease)))) return false;
    const job = await this.#access.write((connection) => claimJob(connection, lease));
    if (!job) return false;
    const renew = () => this.#access.write((connection) => renewLease(connection, job)).catch(onError);
    const heartbeat = setInterval(renew, lease / 4);
    try {
      await this.#attempt(run, job);
    } finally {
      clearInterval(heartbeat);
    }
    return true;
  }

  work(run: Run, options: QueueWorkerOptions): Worker {
    let isOpen = true;
    const loop = async (): Promise<void> => {
      while (isOpen) {
        const ran = await this.runNext(run, options).catch(options.onError);
        // A job may never leave the microtask queue, and requests must get their turn between two.
        if (ran) await nextTurn();
        else if (isOpen) await this.#sleep(ran === false ? POLL_INTERVAL : 25 * POLL_INTERVAL);
      }
    };
    const loops = Array.from({ length: options.concurrency }, loop);
    return {
      close: async () => {
        isOpen = false;
        this.wake();
        await Promise.all(loops);
      },
    };
  }

  async #attempt(run: Run, job: JobRow): Promise<void> {
    try {
      await run(queuedJob(job), job.attempts + 1);
    } catch (error) {
      const message = messageOf(error);
      return this.#access.write((connection) => failJob(connection, job, message));
    }
    await this.#access.write((connection) => removeJobs(connection, [job.id]));
  }

  #sleep(milliseconds: number): Promise<void> {
    return new Promise((resolve) => {
      const wake = (): void => {
        clearTimeout(timer);
        this.#sleepers.delete(wake);
        setImmediate(resolve);
      };
      const timer = setTimeout(wake, milliseconds);
      this.#sleepers.add(wake);
    });
  }
}
