// What the worker tells the page. The page takes only types from the engine, so that it loads none of it.
import type { Severity } from "@decant/check";
import type { Span } from "@decant/core";
import type { FileKey } from "./draft.js";

export interface Place extends Span {
  readonly file: FileKey;
}

export interface Problem {
  readonly severity: Severity;
  readonly message: string;
  /** The name of the check, or the code of the error. */
  readonly source: string;
  readonly place: Place | undefined;
}

export interface TreeRow extends Span {
  readonly depth: number;
  readonly kind: string;
  readonly detail: string;
}

/** A name, at the first of its uses. */
export interface Use {
  readonly name: string;
  readonly count: number;
  readonly place: Place | undefined;
}

export type Uses = Readonly<Record<"variables" | "locals" | "filters" | "tags" | "partials", readonly Use[]>>;

export interface Word {
  readonly name: string;
  readonly description?: string;
}

export type Vocabulary = Readonly<Record<"tags" | "filters" | "variables", readonly Word[]>>;

export type Outcome = { readonly ok: true; readonly output: string } | { readonly ok: false; readonly message: string };

/** A part is missing if a fault kept it from being made. */
export interface Report {
  readonly outcome: Outcome;
  readonly problems: readonly Problem[];
  readonly vocabulary?: Vocabulary | undefined;
  readonly tree?: readonly TreeRow[] | undefined;
  readonly uses?: Uses | undefined;
  readonly code?: string | undefined;
}

/** `alive` comes at intervals for as long as the worker is at work and not stuck. */
export type WorkerMessage = "alive" | Report | { readonly crash: string };
