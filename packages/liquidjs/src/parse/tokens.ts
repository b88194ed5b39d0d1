import type { Any } from "../values/host.js";
import { Tokenizer } from "./tokenizer.js";

/** The numbers are LiquidJS's, since code that imports them from there may be given these tokens. */
export enum TokenKind {
  Number = 1,
  Literal = 2,
  Tag = 4,
  Output = 8,
  HTML = 16,
  Filter = 32,
  Hash = 64,
  PropertyAccess = 128,
  Word = 256,
  Range = 512,
  Quoted = 1024,
  Operator = 2048,
  FilteredValue = 4096,
  Delimited = 12,
}

export class Token {
  constructor(
    public kind: TokenKind,
    public input: string,
    public begin: number,
    public end: number,
    public file?: string,
  ) {}

  getText(): string {
    return this.input.slice(this.begin, this.end);
  }

  /** The line and the column, counted from 1. */
  getPosition(): [number, number] {
    const lines = this.input.slice(0, this.begin).split("\n");
    return [lines.length, (lines.at(-1) as string).length + 1];
  }

  size(): number {
    return this.end - this.begin;
  }
}

export class HTMLToken extends Token {
  /** How many characters whitespace control takes from that side. */
  trimLeft = 0;
  trimRight = 0;

  getContent(): string {
    return this.input.slice(this.begin + this.trimLeft, this.end - this.trimRight);
  }
}

export class OutputToken extends Token {
  trimLeft = false;
  trimRight = false;
  contentRange: [number, number] = [0, 0];

  get content(): string {
    return this.input.slice(...this.contentRange);
  }
}

export class TagToken extends OutputToken {
  name = "";
  /** @internal Where the markup after the name starts. */
  markupStart = 0;
  #args: string | undefined;
  #tokenizer: Tokenizer | undefined;

  get args(): string {
    return this.#args ?? this.input.slice(this.markupStart, this.contentRange[1]);
  }

  set args(text: string) {
    this.#args = text;
  }

  get tokenizer(): Tokenizer {
    this.#tokenizer ??= new Tokenizer(this.input, undefined, this.file, [this.markupStart, this.contentRange[1]]);
    return this.#tokenizer;
  }
}

export type TopLevelToken = HTMLToken | OutputToken | TagToken;
export type IdentifierToken = Token & { content: string };
export type QuotedToken = Token & { content: string };
export type NumberToken = Token & { content: number };
export type LiteralToken = Token & { content: Any };
export type PropertyAccessToken = Token & { props: ValueToken[] };
export type ValueToken = Token & { content?: Any };
export type HashToken = Token & { name: IdentifierToken; value: ValueToken | undefined };

function guard<Kind extends Token>(kinds: number): (value: Any) => value is Kind {
  return (value): value is Kind => (value?.kind & kinds) > 0;
}

export const TypeGuards = {
  isDelimitedToken: guard<OutputToken>(TokenKind.Delimited),
  isHTMLToken: guard<HTMLToken>(TokenKind.HTML),
  isOutputToken: guard<OutputToken>(TokenKind.Output),
  isTagToken: guard<TagToken>(TokenKind.Tag),
  isQuotedToken: guard<QuotedToken>(TokenKind.Quoted),
  isLiteralToken: guard<LiteralToken>(TokenKind.Literal),
  isNumberToken: guard<NumberToken>(TokenKind.Number),
  isPropertyAccessToken: guard<PropertyAccessToken>(TokenKind.PropertyAccess),
  isWordToken: guard<IdentifierToken>(TokenKind.Word),
  isRangeToken: guard<Token>(TokenKind.Range),
};
