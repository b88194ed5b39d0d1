// All that an app stores or sends: records, users, constants, sessions, the outbox and jobs.
import { Access } from "./database/access.js";
import type { BackendApp } from "./database/app.js";
import { isTemporaryToken } from "./database/credentials.js";
import { Database } from "./database/database.js";
import { doOnce, readConstants, type SessionStore, storedSessions } from "./database/key-values.js";
import { indexKeyProperties } from "./database/properties.js";
import { type Data, readHash } from "./database/stored-values.js";
import { Tables } from "./database/tables.js";
import { findUser } from "./database/users.js";
import type { Caller } from "./graphql/operation.js";
import type { NewJob } from "./jobs/job-table.js";
import { Jobs, type RunJob, type RunOptions, type WorkOptions } from "./jobs/jobs.js";
import type { JobQueue, Worker } from "./jobs/queue.js";
import type { Fetch } from "./notifications/api-call.js";
import { readOutbox, type SentNotification } from "./notifications/outbox.js";

export type { BackendApp, BackendFile } from "./database/app.js";
export type { SessionStore } from "./database/key-values.js";
export type { Caller } from "./graphql/operation.js";
export type { RunningJob } from "./jobs/jobs.js";
export type { JobQueue, QueuedJob, Worker } from "./jobs/queue.js";

export interface BackendOptions {
  readonly app: BackendApp;
  /** The SQLite file, which is made with its folder on first use. Without one, the data lives in memory. */
  readonly file?: string | undefined;
  /** Makes the requests of `api_call_send`. Without it, outgoing HTTP is off. */
  readonly fetch?: Fetch | undefined;
  /** Carries jobs to workers on other machines, and is closed with the backend. Without it, they run from the database. */
  readonly queue?: JobQueue | undefined;
  /** Hears when jobs cannot reach the queue. They stay in the database until they can. */
  readonly onError?: ((error: unknown) => void) | undefined;
}

export interface Backend {
  /** One for each request, test or job. */
  client(caller?: Caller): Client;
  readonly sessions: SessionStore;
  /** Runs jobs one by one until none is due, also those that they start. */
  runJobs(run: RunJob, options?: RunOptions): Promise<void>;
  /** Runs jobs as they come due, until it is closed. */
  work(run: RunJob, options?: WorkOptions): Worker;
  /** Waits for running jobs. */
  close(): Promise<void>;
}

/** All that a client does belongs to its open transaction, and nothing that another client does. */
export interface Client {
  /** Gives the fields of the result, and beside them `errors` if there are any. `name` is for the log. */
  graphql(source: string, variables?: Readonly<Data>, name?: string): Promise<Data>;
  /** Transactions nest. If the work throws, all of it is undone, and the error is thrown again. */
  transaction<T>(work: () => T | Promise<T>): Promise<T>;
  /** Does the work in a transaction, unless any process has done the work of that key on this database. */
  once(key: string, work: () => unknown): Promise<void>;
  /** Gives the job's id. */
  enqueue(job: NewJob): Promise<string>;
  constants(): Promise<Record<string, string>>;
  /** What `context.current_user` shows of a user who is not deleted. */
  user(id: string): Promise<Data | undefined>;
  /** Whether it is a `temporary_token` of that user which has not expired. */
  isTokenValid(token: string, userId: string): Promise<boolean>;
  /** Newest first. */
  sentNotifications(): Promise<SentNotification[]>;
}

/** SQLite and GraphQL load on first use. */
export function openBackend({ app, file, fetch, queue, onError = () => {} }: BackendOptions): Backend {
  const database = new Database(file, (connection) => indexKeyProperties(connection, Tables.of(app)));
  // It never holds a transaction, so all can share it.
  const shared = new Access(database);
  const jobs = new Jobs(shared, queue, onError);
  const secret = (): Promise<string> => database.secret();

  function client(caller: Caller = {}): Client {
    const access = new Access(database);
    const userRow = (id: string) => access.read((connection) => findUser(connection, id));
    return {
      async graphql(source, variables = {}, name) {
        const { executeQuery } = await import("./graphql/execute.js");
        const tables = Tables.of(app);
        const operation = { app, tables, access, caller, fetch, secret, wakeWorkers: jobs.wake, rowsRead: 0 };
        return executeQuery(source, variables, name, operation);
      },
      transaction: (work) => access.transaction(work),
      once: (key, work) => doOnce(access, key, work),
      enqueue: (job) => jobs.enqueue(access, job),
      constants: () => readConstants(access),
      async user(id) {
        const row = await userRow(id);
        if (!row) return undefined;
        const { password_hash: _hash, deleted_at: _deleted, ...shown } = row;
        return { ...shown, id: String(row.id), properties: readHash(row.properties) };
      },
      async isTokenValid(token, userId) {
        const row = await userRow(userId);
        return row !== undefined && isTemporaryToken(await secret(), row, token);
      },
      sentNotifications: () => readOutbox(access),
    };
  }

  return {
    client,
    sessions: storedSessions(shared),
    runJobs: (run, options = {}) => jobs.drain(run, options),
    work: (run, options = {}) => jobs.work(run, options),
    async close() {
      await jobs.close();
      await database.close();
    },
  };
}
