import { Tokens } from "./tokens.js";

/** Reads a span of the source in which each line is a tag without delimiters. */
export class LineScanner extends Tokens {
  readonly #lines: string;
  readonly #offset: number;
  readonly #statementEnd: ((lines: string, start: number) => number) | undefined;

  constructor(source: string, start: number, end: number, statementEnd?: (lines: string, start: number) => number) {
    super(source);
    this.#statementEnd = statementEnd;
    this.#lines = source.slice(start, end);
    this.#offset = start;
    this.end = start;
  }

  next(): boolean {
    const limit = this.#offset + this.#lines.length;
    this.start = this.skipSpaces(this.end, limit);
    if (this.start === limit) return false;
    const from = this.start - this.#offset;
    const markupEnd = this.#statementEnd?.(this.#lines, from);
    const lineEnd = this.#lines.indexOf("\n", Math.max(from, markupEnd ?? from));
    this.end = lineEnd === -1 ? limit : this.#offset + lineEnd;
    this.readTag(this.start, markupEnd === undefined ? this.end : this.#offset + markupEnd);
    return true;
  }

  /** A raw body ends only at a tag with delimiters, and no line has any. */
  narrowToLastTag(): boolean {
    return false;
  }
}
