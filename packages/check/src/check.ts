import type { MaybePromise, Span } from "@decant/core";
import type { Project } from "./project/project.js";
import type { FileType, SourceFile } from "./project/source-file.js";

export type Severity = "error" | "warning" | "info";

/** Puts the text in place of the span. */
export interface Edit extends Span {
  readonly text: string;
}

/** A change that a person has to choose. */
export interface Suggestion {
  readonly message: string;
  readonly edits: readonly Edit[];
}

interface Remedies {
  /** A change that is safe to make unasked. */
  readonly fix?: readonly Edit[] | undefined;
  readonly suggestions?: readonly Suggestion[] | undefined;
}

export interface Details extends Remedies {
  /** The platform may well accept it, so it is a warning at most. */
  readonly isDoubtful?: boolean | undefined;
}

/** What a reader of data or HTML has found, for a check to report. */
export interface Fault extends Span {
  readonly message: string;
  readonly remedies?: Remedies | undefined;
}

/** Lines and columns count from 1, and columns in UTF-16 units. The end is exclusive. */
export interface Offense extends Span, Remedies {
  readonly check: string;
  readonly severity: Severity;
  /** The path from the project's root, with forward slashes. */
  readonly file: string;
  readonly line: number;
  readonly column: number;
  readonly endLine: number;
  readonly endColumn: number;
  readonly message: string;
}

export type Settings = Readonly<Record<string, unknown>>;

export interface CheckContext<Options = Settings> {
  readonly file: SourceFile;
  readonly project: Project;
  readonly options: Options;
  /** Whether the configuration names the check, or asks for all. */
  readonly isRequested: boolean;
  /** The span lies in this file. */
  report(span: Span, message: string, details?: Details): void;
}

export interface Check<Options = Settings> {
  readonly name: string;
  /** One sentence on what it reports. */
  readonly description: string;
  readonly severity: Severity;
  /** Whether the preset `recommended` turns it on. By default it does. */
  readonly isRecommended?: boolean;
  /** It runs once for each file of these types. */
  readonly types: readonly FileType[];
  /** The defaults, in camel case. A configured value must be of its default's type, and a list of texts. */
  readonly options?: Options;
  /** The values to which options of text are limited. */
  readonly choices?: Readonly<Record<string, readonly string[]>>;
  run(context: CheckContext<Options>): MaybePromise<void>;
}

/** Declares a check. The type of `context.options` follows from the defaults. */
export function defineCheck<Options extends Settings = Settings>(check: Check<Options>): Check {
  return Object.freeze({ ...check }) as Check;
}
