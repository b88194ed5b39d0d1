const EXCERPT_RADIUS = 60;

/** A template's text and name, which together turn an offset into something a person can find. */
export class Source {
  #lineStarts: number[] | undefined;

  constructor(
    readonly text: string,
    readonly name?: string,
  ) {}

  /** Lines and columns count from 1. Columns count UTF-16 units, as editors do. */
  position(offset: number): { line: number; column: number } {
    this.#lineStarts ??= lineStarts(this.text);
    const starts = this.#lineStarts;
    let low = 0;
    let high = starts.length - 1;
    while (low < high) {
      const middle = (low + high + 1) >> 1;
      if ((starts[middle] as number) <= offset) low = middle;
      else high = middle - 1;
    }
    return { line: low + 1, column: offset - (starts[low] as number) + 1 };
  }

  /** The line at the offset, cut to what fits a terminal, with a caret beneath it. */
  excerpt(offset: number): string {
    const { line, column } = this.position(offset);
    const isCut = column - 1 > EXCERPT_RADIUS;
    const before = (isCut ? "…" : "") + this.text.slice(offset - Math.min(column - 1, EXCERPT_RADIUS), offset);
    const [rest = ""] = this.text.slice(offset, offset + EXCERPT_RADIUS + 1).split(/\r?\n|\r$/, 1);
    const after = rest.length > EXCERPT_RADIUS ? `${rest.slice(0, -1)}…` : rest;
    const gutter = " ".repeat(String(line).length);
    return `${line} | ${printable(before + after)}\n${gutter} | ${before.replace(/[^\t]/gu, " ")}^`;
  }
}

/** Replaces control characters, so that a template cannot drive the terminal that shows its error. */
export function printable(text: string): string {
  return text.replace(/[^\P{Cc}\t]/gu, "\uFFFD");
}

function lineStarts(text: string): number[] {
  const starts = [0];
  for (let at = text.indexOf("\n"); at !== -1; at = text.indexOf("\n", at + 1)) starts.push(at + 1);
  return starts;
}
