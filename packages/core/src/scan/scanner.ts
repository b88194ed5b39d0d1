import { Tokens } from "./tokens.js";

export interface Delimiters {
  readonly tag: readonly [open: string, close: string];
  readonly output: readonly [open: string, close: string];
}

interface Syntax {
  readonly delimiters: Delimiters;
  readonly nestedBraces: boolean;
  readonly tagsInOutputs: boolean;
  readonly preamble?: ((source: string) => number) | undefined;
}

const HYPHEN = 45;

/** Splits a template into text, output and tags. No part of the source is searched twice. */
export class Scanner extends Tokens {
  readonly #tagOpen: Finder;
  readonly #tagClose: Finder;
  readonly #outputOpen: Finder;
  readonly #outputClose: string;
  readonly #outputStop: Finder;
  readonly #tagsInOutputs: boolean;
  #nestsBraces: boolean;

  constructor(source: string, { delimiters: { tag, output }, nestedBraces, tagsInOutputs, preamble }: Syntax) {
    super(source);
    if (preamble) this.end = preamble(source);
    this.#tagsInOutputs = tagsInOutputs;
    this.#nestsBraces = nestedBraces && output[1] === "}}";
    this.#tagOpen = new Finder(source, tag[0]);
    this.#tagClose = new Finder(source, tag[1]);
    this.#outputOpen = new Finder(source, output[0]);
    this.#outputClose = output[1];
    // Ruby Liquid ends an output at its first brace, and rejects it if no second one follows.
    this.#outputStop = new Finder(source, output[1] === "}}" ? "}" : output[1]);
  }

  next(): boolean {
    const start = this.end;
    if (start >= this.source.length) return false;
    this.start = start;
    const tagAt = this.#tagOpen.from(start);
    const outputAt = this.#outputOpen.from(start);
    // Where one opening delimiter starts with the other, the longer one wins.
    if (tagAt === start && (outputAt !== start || this.#tagOpen.text.length > this.#outputOpen.text.length))
      this.#tag(start);
    else if (outputAt === start) this.#output(start);
    else {
      this.type = "text";
      this.end = Math.min(tagAt, outputAt);
    }
    return true;
  }

  narrowToLastTag(): boolean {
    const open = this.#tagOpen.text;
    const close = this.#tagClose.text;
    if (this.type === "text" || !this.source.endsWith(close, this.end)) return false;
    const contentEnd = this.end - close.length;
    const index = this.source.slice(this.start, contentEnd).lastIndexOf(open);
    if (index === -1) return false;
    this.start += index;
    this.#trimMarkers(this.start + open.length, contentEnd);
    this.readTag(this.markupStart, this.markupEnd);
    return true;
  }

  #tag(start: number): void {
    const contentStart = start + this.#tagOpen.text.length;
    const contentEnd = this.#tagClose.from(contentStart);
    if (contentEnd === this.source.length) {
      this.#unclosed(contentStart);
      return;
    }
    this.end = contentEnd + this.#tagClose.text.length;
    this.#trimMarkers(contentStart, contentEnd);
    this.readTag(this.markupStart, this.markupEnd);
  }

  #output(start: number): void {
    const { source } = this;
    const close = this.#outputClose;
    const contentStart = start + this.#outputOpen.text.length;
    const firstStop = this.#outputStop.from(contentStart);
    const tagAt = this.#tagOpen.from(contentStart);
    const stop = this.#nestsBraces && firstStop < tagAt ? this.#pairedStop(contentStart, firstStop, tagAt) : firstStop;
    if (tagAt < stop && !(this.#tagsInOutputs && source.startsWith(close, stop))) {
      // A tag that opens inside an output takes the output with it.
      const tagEnd = this.#tagClose.from(tagAt + this.#tagOpen.text.length);
      this.#unclosed(
        tagEnd === source.length ? tagAt + this.#tagOpen.text.length : tagEnd + this.#tagClose.text.length,
      );
    } else if (source.startsWith(close, stop)) {
      this.type = "output";
      this.end = stop + close.length;
      this.#trimMarkers(contentStart, stop);
    } else {
      this.#unclosed(Math.min(stop + 1, source.length));
    }
  }

  /** The first closing brace that no opening one pairs with, if the output ends there before the limit. */
  #pairedStop(from: number, firstStop: number, limit: number): number {
    const { source } = this;
    if (!/^[^{].*[{]/s.test(source.slice(from, firstStop))) return firstStop;
    let depth = 0;
    let quote = "";
    for (let at = from; at < limit; at++) {
      const character = source[at] as string;
      if (quote) quote = character === quote ? "" : quote;
      else if (character === '"' || character === "'") quote = character;
      else if (character === "{") depth++;
      else if (character === "}" && --depth < 0) {
        if (source[at + 1] === "}") return at;
        break;
      }
    }
    // One search in vain is enough: more of them could each run to the end of the source.
    this.#nestsBraces = false;
    return firstStop;
  }

  #unclosed(end: number): void {
    this.type = "unclosed";
    this.end = end;
  }

  #trimMarkers(contentStart: number, contentEnd: number): void {
    const hasContent = contentEnd > contentStart;
    this.trimsBefore = hasContent && this.source.charCodeAt(contentStart) === HYPHEN;
    this.trimsAfter = hasContent && this.source.charCodeAt(contentEnd - 1) === HYPHEN;
    this.markupStart = contentStart + Number(this.trimsBefore);
    this.markupEnd = Math.max(this.markupStart, contentEnd - Number(this.trimsAfter));
  }
}

/** Finds a text from offsets that never go back, and keeps its last find. */
class Finder {
  #found = -1;

  constructor(
    readonly source: string,
    readonly text: string,
  ) {}

  /** The offset of the next occurrence, or the length of the source. */
  from(offset: number): number {
    if (this.#found < offset) {
      const index = this.source.indexOf(this.text, offset);
      this.#found = index === -1 ? this.source.length : index;
    }
    return this.#found;
  }
}
