import type { Context } from "../render/context.js";

export const CHUNK_LENGTH = 16_384;

/** Builds text of any length, and stops as soon as it outgrows the allocation limit. */
export class TextBuilder {
  #done = "";
  #recent = "";
  readonly #context: Context;

  constructor(context: Context) {
    this.#context = context;
  }

  add(piece: string): void {
    this.#recent += piece;
    if (this.#recent.length < CHUNK_LENGTH) return;
    this.#context.reserve(this.#done.length + this.#recent.length);
    this.#context.work(this.#recent.length);
    this.#done += compact(this.#recent);
    this.#recent = "";
  }

  toString(): string {
    return this.#done + this.#recent;
  }
}

/**
 * JavaScript engines keep a concatenation as a tree of its pieces, at some 32 bytes a piece, until
 * a character of it is read. Text that is long because of one long piece is better left as it is.
 */
export function compact(text: string): string {
  if (text.length < 32 * CHUNK_LENGTH) FIRST_CHARACTER.test(text);
  return text;
}

// Unlike `charCodeAt`, a match is not optimised away when its result is unused.
const FIRST_CHARACTER = /^./s;
