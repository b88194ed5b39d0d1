import { printable, Source } from "./source.js";

export type LimitCode =
  | "template-size-limit"
  | "nesting-limit"
  | "partial-depth-limit"
  | "iteration-limit"
  | "namespace-limit"
  | "output-limit"
  | "allocation-limit"
  | "time-limit";

export type SyntaxCode = "syntax" | "unknown-tag" | "unexpected-tag" | "unclosed-tag" | "unclosed-delimiter";

/** The codes that the engine raises. Plugins may add their own. */
export type ErrorCode =
  | LimitCode
  | SyntaxCode
  | "invalid-argument"
  | "division-by-zero"
  | "undefined-variable"
  | "undefined-filter"
  | "disabled-tag"
  | "template-not-found"
  | "invalid-template-name"
  | "invalid-data"
  | "invalid-encoding"
  | "compiled-format"
  | "async-value"
  | "aborted"
  | "host-error"
  | "configuration"
  | (string & {});

export interface ErrorDetails {
  /** Advice that follows the reason in the message, and that inline errors leave out. */
  hint?: string | undefined;
  cause?: unknown;
  /** The text in which the fault lies, if it is not the running template. */
  source?: { readonly text: string; readonly name?: string | undefined } | undefined;
  /** Where the fault lies. Without it, a tag's or filter's error is placed at that tag or filter. */
  offset?: number | undefined;
}

/**
 * Every failure of the engine. A filter or tag throws one without a position, and the engine adds
 * the position of the markup that was running.
 */
export class LiquidError extends Error {
  override readonly name: string = "LiquidError";
  readonly hint: string | undefined;
  readonly templateName: string | undefined;
  /** Counts from 1. It is 0 for a fault that lies in no template, such as a wrong option. */
  readonly line: number;
  readonly column: number;
  /** The position in UTF-16 units from the start of the text. */
  readonly offset: number | undefined;

  constructor(
    readonly code: ErrorCode,
    /** What went wrong, without the position. */
    readonly reason: string,
    { hint, cause, source: given, offset: givenOffset }: ErrorDetails = {},
  ) {
    const offset = givenOffset ?? 0;
    const source = given instanceof Source ? given : given && new Source(given.text, given.name);
    const { line, column } = source?.position(offset) ?? { line: 0, column: 0 };
    const summary = printable(hint ? `${reason}. ${hint}` : reason);
    super(
      source ? `${source.name ?? "<template>"}:${line}:${column}: ${summary}\n${source.excerpt(offset)}` : summary,
      cause === undefined ? undefined : { cause },
    );
    this.hint = hint;
    this.templateName = source?.name;
    this.line = line;
    this.column = column;
    this.offset = source ? offset : givenOffset;
  }
}

/** Turns anything that was thrown into a LiquidError, placed at the offset unless it has a position. */
export function locate(thrown: unknown, source?: Source, offset = 0): LiquidError {
  if (thrown instanceof LiquidError) {
    if (thrown.line > 0 || !source) return thrown;
    return new LiquidError(thrown.code, thrown.reason, {
      hint: thrown.hint,
      cause: thrown.cause,
      source,
      offset: thrown.offset ?? offset,
    });
  }
  const reason = thrown instanceof Error ? thrown.message : String(thrown);
  const isOverflow = thrown instanceof RangeError || (thrown instanceof Error && thrown.name === "InternalError");
  if (isOverflow && /call stack size|too much recursion/.test(reason)) {
    return new LiquidError("nesting-limit", "Nesting too deep", {
      hint: "The template or its data nests beyond the limit of the JavaScript stack.",
      cause: thrown,
      source,
      offset,
    });
  }
  if (thrown instanceof RangeError && /^Invalid (string|array) length/.test(reason)) {
    return new LiquidError("allocation-limit", "A value grew past the allocation limit of JavaScript", {
      source,
      offset,
    });
  }
  return new LiquidError("host-error", reason, { cause: thrown, source, offset });
}

/** Shortens text from a template or its data for use inside a message. */
export function quote(text: string): string {
  return `'${text.length > 80 ? `${text.slice(0, 79)}…` : text}'`;
}
