import { Tokens } from "./tokens.js";

/** Reads a span of the source in which each line is a tag without delimiters. */
export class LineScanner extends Tokens {
  readonly #lines: string;
  readonly #offset: number;

  constructor(source: string, start: number, end: number) {
    super(source);
    this.#lines = source.slice(start, end);
    this.#offset = start;
    this.end = start;
  }

  next(): boolean {
    const limit = this.#offset + this.#lines.length;
    this.start = this.skipSpaces(this.end, limit);
    if (this.start === limit) return false;
    const lineEnd = this.#lines.indexOf("\n", this.start - this.#offset);
    this.end = lineEnd === -1 ? limit : this.#offset + lineEnd;
    this.readTag(this.start, this.end);
    return true;
  }

  /** A raw body ends only at a tag with delimiters, and no line has any. */
  narrowToLastTag(): boolean {
    return false;
  }
}
