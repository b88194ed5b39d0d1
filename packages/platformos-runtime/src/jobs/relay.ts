import type { Access } from "../database/access.js";
import { queuedJob, removeJobs, waitingJobs } from "./job-table.js";
import type { JobQueue } from "./queue.js";

const BATCH = 200;
const RETRY_INTERVAL = 2000;

/**
 * Moves committed jobs from the database to a shared queue. A row goes only once the queue has its job,
 * so nothing is lost while the queue is down or if this process dies, and the queue drops a second copy by its id.
 */
export class Relay {
  readonly #access: Access;
  readonly #queue: JobQueue;
  readonly #lease: number;
  readonly #onError: (error: unknown) => void;
  #moving: Promise<void> | undefined;
  #hasNews = false;
  #retry: NodeJS.Timeout | undefined;

  constructor(access: Access, queue: JobQueue, lease: number, onError: (error: unknown) => void) {
    this.#access = access;
    this.#queue = queue;
    this.#lease = lease;
    this.#onError = onError;
  }

  wake(): void {
    this.#hasNews = true;
    if (!this.#retry) this.#moving ??= this.#move();
  }

  /** Waits for the jobs that are on their way. Those that could not go stay for the next process. */
  async close(): Promise<void> {
    await this.#moving;
    clearTimeout(this.#retry);
  }

  async #move(): Promise<void> {
    try {
      while (this.#hasNews) {
        this.#hasNews = false;
        const rows = await this.#access.read((connection) => waitingJobs(connection, this.#lease, BATCH));
        if (rows.length === 0) continue;
        await this.#queue.add(rows.map(queuedJob));
        const ids = rows.map(({ id }) => id);
        await this.#access.write((connection) => removeJobs(connection, ids));
        this.#hasNews = true;
      }
    } catch (error) {
      this.#retry = setTimeout(() => {
        this.#retry = undefined;
        this.wake();
      }, RETRY_INTERVAL).unref();
      this.#onError(error);
    } finally {
      this.#moving = undefined;
    }
  }
}
