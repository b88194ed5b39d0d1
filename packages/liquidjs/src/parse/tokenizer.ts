import type { Name, Expression as Node, SourceReader } from "@decant/core";
import { TokenizationError } from "../errors.js";
import { Expression } from "../extend/value.js";
import { defaultOptions, type NormalizedFullOptions } from "../options.js";
import type { Leading } from "../syntax/nodes.js";
import { markupReader } from "../syntax/reader.js";
import { endOfWord, scan, skipSpaces, snapshot } from "./scan.js";
import {
  type HashToken,
  type IdentifierToken,
  type QuotedToken,
  Token,
  TokenKind,
  type TopLevelToken,
  type ValueToken,
} from "./tokens.js";

/** A cursor with which a tag reads its markup piece by piece. The grammar reads each value. */
export class Tokenizer {
  /** The position. */
  p: number;
  /** The end. */
  N: number;
  #reader: SourceReader | undefined;

  constructor(
    public input: string,
    _operators?: unknown,
    public file?: string,
    range?: [number, number],
  ) {
    [this.p, this.N] = range ?? [0, input.length];
  }

  readTopLevelTokens(options: NormalizedFullOptions = defaultOptions): TopLevelToken[] {
    this.p = this.N;
    return scan(this, options);
  }

  readValue(): ValueToken | undefined {
    const { node, begin } = this.#read("JsLeadingOperand");
    return node && this.#valueToken(node, begin, this.p);
  }

  readValueOrThrow(): ValueToken {
    const value = this.readValue();
    if (!value) throw this.error(`unexpected token ${this.snapshot()}, value expected`);
    return value;
  }

  readQuoted(): QuotedToken | undefined {
    const { node, begin } = this.#read("JsLeadingString");
    return node && (this.#valueToken(node, begin, this.p) as QuotedToken);
  }

  readExpression(): Expression {
    const { begin } = this.#read("JsLeadingCondition");
    return new Expression(this.input.slice(begin, this.p));
  }

  readFilteredValue(): Token {
    const { node, begin } = this.#read("JsLeadingFiltered");
    this.assert(node, () => `invalid value expression: ${this.snapshot()}`);
    return this.#token(TokenKind.FilteredValue, begin, this.p, {});
  }

  /** The token is empty if no name is next. */
  readIdentifier(): IdentifierToken {
    this.skipBlank();
    const begin = this.p;
    this.p = endOfWord(this.input, begin, this.N);
    return this.#token(TokenKind.Word, begin, this.p, { content: this.input.slice(begin, this.p) });
  }

  readWord(): IdentifierToken {
    return this.readIdentifier();
  }

  readNonEmptyIdentifier(): IdentifierToken | undefined {
    const identifier = this.readIdentifier();
    return identifier.size() > 0 ? identifier : undefined;
  }

  readHashes(separator?: boolean | string): HashToken[] {
    const entries: HashToken[] = [];
    for (let entry = this.readHash(separator); entry; entry = this.readHash(separator)) entries.push(entry);
    return entries;
  }

  readHash(separator?: boolean | string): HashToken | undefined {
    this.#take(",");
    const name = this.readNonEmptyIdentifier();
    if (!name) return undefined;
    const value = this.#take(separator === true ? "=" : separator || ":") ? this.readValue() : undefined;
    return this.#token(TokenKind.Hash, name.begin, this.p, { name, value });
  }

  /** Moves past the next occurrence of the text, and gives the position, or else -1. */
  readTo(text: string): number {
    const index = this.remaining().indexOf(text);
    this.p = index === -1 ? this.N : this.p + index + text.length;
    return index === -1 ? -1 : this.p;
  }

  read(): string {
    return this.input.charAt(this.p++);
  }

  peek(ahead = 0): string {
    return this.p + ahead < this.N ? this.input.charAt(this.p + ahead) : "";
  }

  match(text: string): boolean {
    return this.input.startsWith(text, this.p);
  }

  advance(count = 1): void {
    this.p += count;
  }

  skipBlank(): void {
    this.p = skipSpaces(this.input, this.p, this.N);
  }

  end(): boolean {
    return this.p >= this.N;
  }

  remaining(): string {
    return this.input.slice(this.p, this.N);
  }

  snapshot(begin = this.p): string {
    return snapshot(this.input.slice(begin, this.N));
  }

  error(message: string, at = this.p): TokenizationError {
    return new TokenizationError(message, this.#token(TokenKind.Word, at, this.N, {}));
  }

  assert(holds: unknown, message: string | (() => string), at?: number): void {
    if (!holds) throw this.error(typeof message === "function" ? message() : message, at);
  }

  #take(text: string): boolean {
    this.skipBlank();
    const isNext = !this.end() && this.match(text);
    if (isNext) this.p += text.length;
    return isNext;
  }

  #read(rule: string): { node: Node | undefined; begin: number } {
    this.skipBlank();
    const begin = this.p;
    if (this.end()) return { node: undefined, begin };
    this.#reader ??= markupReader(this.input, this.file);
    const { node, end } = this.#reader.markup<Leading>(rule, begin, this.N);
    if (node) this.p = begin + this.input.slice(begin, end).trimEnd().length;
    return { node, begin };
  }

  #valueToken(node: Node | Name, begin: number, end: number): ValueToken {
    switch (node.kind) {
      case "name":
        return this.#token(TokenKind.Word, begin, end, { content: node.value });
      case "literal": {
        const kind = typeof node.value === "string" ? TokenKind.Quoted : TokenKind.Literal;
        return this.#token(kind, begin, end, { content: node.value });
      }
      case "keyword":
        return this.#token(TokenKind.Literal, begin, end, { content: "" });
      case "number":
        return this.#token(TokenKind.Number, begin, end, { content: Number(node.text) });
      case "js-path": {
        const props = node.keys.map((key) => this.#valueToken(key, key.start, key.end));
        return this.#token(TokenKind.PropertyAccess, begin, end, { props });
      }
      default:
        return this.#token(node.kind === "range" ? TokenKind.Range : TokenKind.FilteredValue, begin, end, {});
    }
  }

  #token<Fields extends object>(kind: TokenKind, begin: number, end: number, fields: Fields): Token & Fields {
    return Object.assign(new Token(kind, this.input, begin, end, this.file), fields);
  }
}
