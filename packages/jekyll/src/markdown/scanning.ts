export interface Range {
  readonly start: number;
  readonly end: number;
}

/** Matches a sticky pattern at one place. */
export function matchAt(pattern: RegExp, text: string, position: number): RegExpExecArray | null {
  pattern.lastIndex = position;
  return pattern.exec(text);
}

/** Where a sticky pattern's match at `position` ends, or -1. */
export function endOfMatch(pattern: RegExp, text: string, position: number): number {
  pattern.lastIndex = position;
  return pattern.test(text) ? pattern.lastIndex : -1;
}

/** Ruby's whitespace is ASCII: a no-break space is text. */
export function isSpace(character: string | undefined): boolean {
  return character === " " || (character !== undefined && character >= "\t" && character <= "\r");
}

export function trimStart(text: string): string {
  let start = 0;
  while (isSpace(text[start])) start++;
  return text.slice(start);
}

export function trimEnd(text: string): string {
  let end = text.length;
  while (end > 0 && isSpace(text[end - 1])) end--;
  return text.slice(0, end);
}

export function trim(text: string): string {
  return trimEnd(trimStart(text));
}

/** Searches for closing delimiters. It remembers its answers, so that many openers share one pass over the text. */
export class Lookahead {
  readonly text: string;
  #answers: Map<string, { readonly from: number; readonly found: Range | undefined }> | undefined;

  constructor(text: string) {
    this.text = text;
  }

  /** The first place from `from` on of a string, or of a pattern with the `g` flag. */
  find(needle: string | RegExp, from: number): Range | undefined {
    const key = typeof needle === "string" ? needle : needle.source;
    this.#answers ??= new Map();
    const known = this.#answers.get(key);
    if (known && known.from <= from && (!known.found || known.found.start >= from)) return known.found;

    let found: Range | undefined;
    if (typeof needle === "string") {
      const start = this.text.indexOf(needle, from);
      if (start >= 0) found = { start, end: start + needle.length };
    } else {
      const match = matchAt(needle, this.text, from);
      if (match) found = { start: match.index, end: needle.lastIndex };
    }
    this.#answers.set(key, { from, found });
    return found;
  }
}
