// `@decant/redis/jobs`: an entry of its own, so that users of the cache do not load BullMQ.
import type { JobQueue, QueuedJob } from "@decant/platformos-runtime/backend";
import { type Job, Queue, Worker } from "bullmq";
import { Redis } from "ioredis";
import { checkUrl } from "./url.js";

export interface RedisJobsOptions {
  /** Such as `redis://127.0.0.1:6379`. */
  readonly url: string;
  /** Put before every key. Apps that share a Redis each need their own. */
  readonly prefix?: string;
  /** How long adding jobs waits for Redis, in milliseconds. */
  readonly timeout?: number;
}

/** The number is the version of the format: a job's data is its `QueuedJob`. */
const QUEUE = "jobs-1";
/** A job that takes its worker down must not do so for ever. */
const MOST_INTERRUPTIONS = 5;
const DAY = 24 * 60 * 60;

/** A queue for the background jobs of a platformOS app, on BullMQ. It connects on first use. */
export function redisJobs({ url, prefix = "decant", timeout = 5000 }: RedisJobsOptions): JobQueue {
  checkUrl(url);
  const address = url.replace(/^unix:\/\//, "");
  let producer: { readonly connection: Redis; readonly queue: Queue<QueuedJob> } | undefined;

  /** It fails rather than waits for Redis to come back, since the caller keeps the jobs and tries again. */
  function connect(): Queue<QueuedJob> {
    const connection = new Redis(address, { connectTimeout: timeout, commandTimeout: timeout, retryStrategy: null });
    const queue = new Queue<QueuedJob>(QUEUE, { connection, prefix });
    // Failures reach the caller through the request that they break.
    connection.on("error", () => {});
    queue.on("error", () => {});
    producer = { connection, queue };
    return queue;
  }

  async function close(): Promise<void> {
    const closing = producer;
    producer = undefined;
    closing?.connection.disconnect();
    await closing?.queue.close();
  }

  return {
    async add(jobs) {
      if (producer?.connection.status === "end") await close();
      try {
        await (producer?.queue ?? connect()).addBulk(jobs.map(bullJob));
      } catch (error) {
        await close();
        throw error;
      }
    },

    work(run, { concurrency, lease, onError }) {
      const running = new Set<Promise<void>>();
      async function attempt({ data, attemptsMade }: Job<QueuedJob>): Promise<void> {
        const work = run(data, attemptsMade + 1);
        running.add(work);
        await work.finally(() => running.delete(work));
      }
      let isConnected = false;
      let isClosing = false;
      function retryStrategy(failures: number): number | null {
        isConnected = false;
        return isClosing ? null : Math.min(200 * failures, 5000);
      }
      const worker = new Worker(QUEUE, attempt, {
        connection: { url: address, retryStrategy },
        prefix,
        concurrency,
        lockDuration: lease,
        stalledInterval: Math.ceil(lease / 2),
        maxStalledCount: MOST_INTERRUPTIONS,
      });
      worker.on("error", onError).on("ready", () => {
        isConnected = true;
      });
      return {
        async close() {
          isClosing = true;
          // Closing in order reports the last jobs to Redis, which would take for ever while that is down.
          const closed = worker.close(!isConnected).catch(onError);
          await Promise.allSettled(running);
          await within(timeout, closed);
        },
      };
    },

    close,
  };
}

function bullJob(job: QueuedJob) {
  return {
    name: job.sourceName ?? "background",
    data: job,
    opts: {
      // BullMQ refuses an id that is a number or has a colon.
      jobId: `job-${encodeURIComponent(job.id)}`,
      priority: job.rank,
      delay: Math.max(job.runAt - Date.now(), 0),
      attempts: job.maxAttempts,
      backoff: { type: "exponential", delay: 1000 },
      // While a finished job is kept, its id keeps a second copy out.
      removeOnComplete: { age: DAY, count: 10_000 },
      removeOnFail: { age: 30 * DAY, count: 10_000 },
    },
  };
}

function within(milliseconds: number, work: Promise<unknown>): Promise<void> {
  return new Promise((resolve) => {
    const timer = setTimeout(resolve, milliseconds);
    work.finally(() => resolve(clearTimeout(timer)));
  });
}
