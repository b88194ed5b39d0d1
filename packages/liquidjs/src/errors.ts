import { LiquidError as CoreError } from "@decant/core";
import { Token, TokenKind } from "./parse/tokens.js";

/** A fault in a template. The message ends with its position. */
export class LiquidError extends Error {
  declare readonly token: Token;
  /** What a filter, a tag or the data threw, or else Decant's own error. */
  declare readonly originalError?: Error;
  /** The line at fault, with a caret beneath it. */
  declare readonly context: string;
  /** Decant's code for the fault, such as `time-limit`. */
  declare readonly code?: string;

  constructor(fault: Error | string, token: Token) {
    const [line, column] = token.getPosition();
    const file = token.file ? `, file:${token.file}` : "";
    super(`${typeof fault === "string" ? fault : reasonOf(fault)}${file}, line:${line}, col:${column}`);
    const isCore = fault instanceof CoreError;
    const original = isCore && fault.cause instanceof Error ? fault.cause : fault;
    const context = excerptOf(isCore && fault.line > 0 ? fault : token);
    Object.defineProperties(this, {
      token: { value: token },
      originalError: { value: typeof original === "string" ? undefined : original },
      context: { value: context },
      code: { value: isCore ? fault.code : undefined },
    });
    const from = original instanceof Error && original !== fault ? `\nFrom ${original.stack}` : "";
    this.stack = `${this.message}\n${context}\n${this.stack}${from}`;
  }

  static is(value: unknown): value is LiquidError {
    return value instanceof LiquidError;
  }
}

export class TokenizationError extends LiquidError {
  override name = "TokenizationError";
}

export class ParseError extends LiquidError {
  override name = "ParseError";
}

export class RenderError extends LiquidError {
  override name = "RenderError";
}

export class UndefinedVariableError extends LiquidError {
  override name = "UndefinedVariableError";
}

export class AssertionError extends Error {
  override name = "AssertionError";
}

export function assert(holds: unknown, message?: string | (() => string)): asserts holds {
  if (!holds)
    throw new AssertionError(typeof message === "function" ? message() : (message ?? `expect ${holds} to be true`));
}

export function parseFailure(thrown: unknown, token: Token): LiquidError {
  if (thrown instanceof LiquidError) return thrown;
  if (!(thrown instanceof CoreError)) return new ParseError(thrown instanceof Error ? thrown : String(thrown), token);
  if (thrown.code !== "syntax" || thrown.offset === undefined) return new ParseError(thrown, token);
  return new TokenizationError(thrown, new Token(TokenKind.Word, token.input, thrown.offset, token.end, token.file));
}

/** The token of the template that was rendered gives the source, if the fault lies there. */
export function renderFailure(thrown: unknown, rendered: Token | undefined): unknown {
  if (!(thrown instanceof CoreError) || thrown.code === "configuration") return thrown;
  if (thrown.cause instanceof LiquidError) return thrown.cause;
  const input = rendered && rendered.file === thrown.templateName ? rendered.input : "";
  const token = new Token(TokenKind.Word, input, thrown.offset ?? 0, thrown.offset ?? 0, thrown.templateName);
  token.getPosition = () => [thrown.line, thrown.column];
  return thrown.code === "undefined-variable"
    ? new UndefinedVariableError(thrown, token)
    : new RenderError(thrown, token);
}

/** Programs tell that a limit was reached by these words. */
const LIMIT_REASONS: Readonly<Record<string, string>> = {
  "time-limit": "template render limit exceeded",
  "allocation-limit": "memory alloc limit exceeded",
  "namespace-limit": "memory alloc limit exceeded",
};

function reasonOf(fault: Error): string {
  if (!(fault instanceof CoreError)) return fault.message;
  return LIMIT_REASONS[fault.code] ?? (fault.hint ? `${fault.reason}. ${fault.hint}` : fault.reason);
}

function excerptOf(place: CoreError | Token): string {
  const { message } =
    place instanceof CoreError
      ? place
      : new CoreError("syntax", "", { source: { text: place.input }, offset: place.begin });
  return message.split("\n").slice(-2).join("\n");
}
