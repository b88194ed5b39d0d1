import { isSpace } from "../values/characters.js";

/** A reader of tokens. It is its own current token, so that scanning allocates nothing. */
export abstract class Tokens {
  /** An `unclosed` token has an opening delimiter, and no closing one to match. */
  type: "text" | "output" | "tag" | "unclosed" = "text";
  start = 0;
  end = 0;
  /** A tag's name, which is empty if the tag has none. */
  name = "";
  nameStart = 0;
  markupStart = 0;
  markupEnd = 0;
  /** Whether whitespace control asks to trim the text on that side. */
  trimsBefore = false;
  trimsAfter = false;

  constructor(readonly source: string) {}

  /** Moves to the next token, if there is one. */
  abstract next(): boolean;

  /**
   * Inside a raw body, where delimiters need not pair up: makes the current token its last tag, if
   * it ends with one.
   */
  abstract narrowToLastTag(): boolean;

  /** Reads the name of a tag whose content lies between the two offsets. */
  protected readTag(from: number, to: number): void {
    const { source } = this;
    const nameStart = this.skipSpaces(from, to);
    let nameEnd = nameStart;
    while (nameEnd < to && isWordCharacter(source.charCodeAt(nameEnd))) nameEnd++;
    if (nameEnd === nameStart && nameEnd < to && source[nameEnd] === "#") nameEnd++;
    this.type = "tag";
    this.name = source.slice(nameStart, nameEnd);
    this.nameStart = nameStart;
    this.markupStart = this.skipSpaces(nameEnd, to);
    this.markupEnd = to;
  }

  protected skipSpaces(from: number, to: number): number {
    let at = from;
    while (at < to && isSpace(this.source.charCodeAt(at))) at++;
    return at;
  }
}

function isWordCharacter(code: number): boolean {
  return (code >= 97 && code <= 122) || (code >= 65 && code <= 90) || (code >= 48 && code <= 57) || code === 95;
}
