/** A job on its way to a worker. It is plain data. */
export interface QueuedJob {
  readonly id: string;
  /** JSON. */
  readonly payload: string;
  readonly sourceName: string | undefined;
  /** 1 for the priority `high`, 2 for `default` and 3 for `low`. */
  readonly rank: number;
  readonly maxAttempts: number;
  /** It does not start before this time, in milliseconds since 1970. */
  readonly runAt: number;
}

export interface QueueWorkerOptions {
  /** How many jobs run at once. */
  readonly concurrency: number;
  /** After how many milliseconds without a sign of life from its worker a job goes to another. */
  readonly lease: number;
  /** Hears of the queue's own faults, such as a lost connection. */
  onError(error: unknown): void;
}

export interface Worker {
  /** Takes no more jobs, and waits for those that are running. */
  close(): Promise<void>;
}

/** Carries jobs to workers. A job runs at least once: again if it throws and has attempts left, or its worker dies. */
export interface JobQueue {
  /** Ignores a job whose id it has seen lately. */
  add(jobs: readonly QueuedJob[]): Promise<void>;
  /** `attempt` counts from 1. */
  work(run: (job: QueuedJob, attempt: number) => Promise<void>, options: QueueWorkerOptions): Worker;
  close(): Promise<void>;
}
