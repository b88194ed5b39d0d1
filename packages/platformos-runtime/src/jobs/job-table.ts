// Every job starts as a row, so that it commits or is undone with the transaction that made it.
import { randomUUID } from "node:crypto";
import { LiquidError } from "@decant/core";
import type { Connection } from "../database/connection.js";
import { isIn, type Sql, sql } from "../database/sql.js";
import { writeJson } from "../database/stored-values.js";
import { now } from "../database/time.js";
import type { QueuedJob } from "./queue.js";

export interface NewJob {
  /** What to run. The worker gets a copy of all that JSON can hold of it. */
  readonly payload: unknown;
  /** In minutes. */
  readonly delay?: number | undefined;
  readonly priority?: "low" | "default" | "high" | undefined;
  /** How often it is tried in all, from 1 to 5. */
  readonly maxAttempts?: number | undefined;
  readonly sourceName?: string | undefined;
}

export interface JobRow {
  readonly id: string;
  readonly payload: string;
  readonly source_name: string | null;
  readonly rank: number;
  readonly max_attempts: number;
  /** How often it has thrown. */
  readonly attempts: number;
  /** How often a worker has taken it. A worker whose lease ran out knows by this that the job is another's. */
  readonly claims: number;
  readonly run_at: string;
}

export const PRIORITIES = ["high", "default", "low"] as const;
const MOST_ATTEMPTS = 5;
/** A job that takes its worker down must not do so for ever. */
const MOST_INTERRUPTIONS = 5;
const LONGEST_DELAY = 100 * 365 * 24 * 60;

export function insertJob(connection: Connection, job: NewJob): string {
  const id = randomUUID();
  const { delay = 0, priority = "default", maxAttempts = 1 } = job;
  if (!(delay <= LONGEST_DELAY)) throw new LiquidError("invalid-argument", `A job cannot wait for ${delay} minutes`);
  connection.insert("jobs", {
    id,
    payload: writeJson(job.payload),
    source_name: job.sourceName,
    rank: PRIORITIES.indexOf(priority) + 1 || 2,
    max_attempts: Math.min(Math.max(Math.trunc(maxAttempts) || 1, 1), MOST_ATTEMPTS),
    created_at: now(),
    run_at: fromNow(Math.max(delay, 0) * 60_000),
  });
  return id;
}

/** The most urgent job that is due, and that nobody holds. */
export function nextJob(connection: Connection, lease: number): JobRow | undefined {
  return connection.first(sql`
    SELECT * FROM jobs WHERE dead_at IS NULL AND run_at <= ${now()} AND (locked_at > ${fromNow(-lease)}) IS NOT TRUE
    ORDER BY rank, run_at, rowid LIMIT 1
  `);
}

export function claimJob(connection: Connection, lease: number): JobRow | undefined {
  for (;;) {
    const job = nextJob(connection, lease);
    if (!job) return undefined;
    if (job.claims - job.attempts <= MOST_INTERRUPTIONS)
      return connection.update("jobs", job.id, { locked_at: now(), claims: job.claims + 1 });
    const reason = "Its worker ended each time that it ran";
    connection.update("jobs", job.id, { locked_at: null, dead_at: now(), error_message: reason });
  }
}

export function renewLease(connection: Connection, job: JobRow): void {
  connection.run(sql`UPDATE jobs SET locked_at = ${now()} WHERE ${isHeld(job)} AND locked_at IS NOT NULL`);
}

export function removeJobs(connection: Connection, ids: readonly string[]): void {
  connection.run(sql`DELETE FROM jobs WHERE ${isIn(sql`id`, ids)}`);
}

/** The pause before the next attempt starts at a second, and doubles. A job without attempts left stays as dead. */
export function failJob(connection: Connection, job: JobRow, message: string): void {
  const attempts = job.attempts + 1;
  connection.run(sql`
    UPDATE jobs SET attempts = ${attempts}, locked_at = NULL, failed_at = ${now()},
      error_message = ${message.replaceAll("\0", "")}, run_at = ${fromNow(1000 * 2 ** job.attempts)},
      dead_at = ${attempts >= job.max_attempts ? now() : null}
    WHERE ${isHeld(job)}
  `);
}

/** The oldest jobs, due or not, that another queue can take over. */
export function waitingJobs(connection: Connection, lease: number, limit: number): JobRow[] {
  return connection.all(sql`
    SELECT * FROM jobs WHERE dead_at IS NULL AND (locked_at > ${fromNow(-lease)}) IS NOT TRUE
    ORDER BY rowid LIMIT ${limit}
  `);
}

export function queuedJob(row: JobRow): QueuedJob {
  const { id, payload, rank } = row;
  const maxAttempts = row.max_attempts - row.attempts;
  return { id, payload, rank, maxAttempts, sourceName: row.source_name ?? undefined, runAt: Date.parse(row.run_at) };
}

function isHeld({ id, claims }: JobRow): Sql {
  return sql`id = ${id} AND claims = ${claims}`;
}

function fromNow(milliseconds: number): string {
  return new Date(Date.now() + milliseconds).toISOString();
}
