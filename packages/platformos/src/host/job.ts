import { LiquidError, parseJson } from "@decant/core";

export const JOB_FORMAT = 1;

/** What a job runs. */
export interface JobTask {
  /** A partial by its name, or the Liquid of a block with the name of the template that it stood in. */
  readonly code: { readonly partial: string } | { readonly source: string; readonly name?: string };
  /** Give them to the render as its `locals`. */
  readonly variables: Record<string, unknown>;
  /** A copy of those parts of `context` that a job keeps. */
  readonly context: Record<string, unknown>;
}

/** Opens the `payload` of a job. */
export function readJob(payload: string): JobTask {
  const { format, ...task } = parseJson(payload, "<job>") as JobTask & { format: unknown };
  if (format === JOB_FORMAT) return task;
  throw new LiquidError("invalid-data", `The job has the format ${format}, and this version reads ${JOB_FORMAT}`);
}
