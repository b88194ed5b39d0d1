import type { Span } from "@decant/core";
import { QuoteType, Tokenizer, type TokenizerCallbacks } from "htmlparser2";
import type { Fault } from "../check.js";
import { type Attribute, type EndTag, RAW_ELEMENTS, type StartTag, type Token } from "./tokens.js";

type Draft<T> = { -readonly [Key in keyof T]: T[Key] };

/** A tag's name that is complete, so that `<div{{ more }}>` prints attributes and `<h{{ level }}>` a name. */
const WHOLE_NAME = /<\/?(?:[a-z]{2,}|[abipqsu]|h\d)$/i;

/**
 * Feeds a stretch of a template to an HTML tokenizer, piece by piece. Liquid is replaced by as many
 * spaces or letters, so the tokenizer's offsets are those of the source.
 */
export class TokenReader {
  readonly #tokenizer: Tokenizer;
  /** The end of what has been fed. */
  #fed: number;
  /** The end of the last whole token or text. */
  #settled: number;
  /** What Liquid prints within the token that is being read. */
  #printed: Span[] = [];
  #isSplit = false;
  #tag: (Draft<StartTag> & { attributes: Attribute[] }) | undefined;
  #attribute: Draft<Attribute> | undefined;
  #raw: Draft<StartTag> | undefined;

  constructor(
    readonly source: string,
    readonly base: number,
    readonly emit: (token: Token) => void,
  ) {
    this.#fed = base;
    this.#settled = base;
    this.#tokenizer = new Tokenizer({ decodeEntities: false, recognizeSelfClosing: true }, this.#callbacks());
  }

  /** Names the attribute value, tag, comment or raw element that is being read. It is -1 in plain text. */
  get place(): number {
    if (this.#raw) return this.#raw.start;
    if (this.#attribute?.value) return this.#attribute.start;
    return this.#settled < this.#fed ? this.#settled : -1;
  }

  get isInRawText(): boolean {
    return this.#raw !== undefined;
  }

  text({ start, end }: Span): void {
    this.skipTo(start);
    this.#write(this.source.slice(start, end));
  }

  /** Passes over Liquid that prints something unknown. */
  printed({ start, end }: Span): void {
    this.skipTo(start);
    if (this.place >= 0 && WHOLE_NAME.test(this.#before(start))) this.#write(" ");
    this.#print(end);
  }

  /** Passes over Liquid that prints nothing. */
  skipTo(offset: number): void {
    if (offset <= this.#fed) return;
    // In `<{% if link %}a{% else %}span{% endif %}>` a space would turn the tag into text.
    if (this.place >= 0 && /<\/?$/.test(this.#before(this.#fed))) this.#print(offset);
    else this.#write(" ".repeat(offset - this.#fed));
  }

  /** Says that the token being read is only one of several that the template may write here. */
  split(): void {
    this.#isSplit = this.#settled < this.#fed;
  }

  /** What is left open at the end. */
  finish(): Fault | undefined {
    this.#write(" ");
    if (this.#raw) {
      const { name, start, end } = this.#raw;
      return { message: `<${name}> has no </${name}>, so it swallows the rest of the page`, start, end };
    }
    const tag = this.#tag;
    if (tag?.isUncertain || this.place < 0) return undefined;
    if (tag && this.#attribute?.value) {
      const { start, nameSpan } = this.#attribute;
      return { message: "The value of this attribute has no closing quote", start, end: nameSpan.end };
    }
    if (tag) return { message: `The tag <${tag.name} has no closing '>'`, start: tag.start, end: tag.nameSpan.end };
    const start = this.#settled;
    if (!this.source.startsWith("<!--", start)) return undefined;
    return { message: "This HTML comment has no closing '-->'", start, end: start + 4 };
  }

  #before(offset: number): string {
    return this.source.slice(Math.max(this.#settled, offset - 16), offset);
  }

  #print(end: number): void {
    this.#printed.push({ start: this.#fed, end });
    this.#write("x".repeat(end - this.#fed));
  }

  #write(chunk: string): void {
    this.#fed += chunk.length;
    this.#tokenizer.write(chunk);
  }

  #span(start: number, end: number): Span {
    return { start: start + this.base, end: end + this.base };
  }

  /** The name in lower case, unless Liquid prints a part of it. */
  #fixedName({ start, end }: Span): string | undefined {
    const last = this.#printed.findLast((printed) => printed.start < end);
    return last && last.end > start ? undefined : this.source.slice(start, end).toLowerCase();
  }

  #named(nameSpan: Span): Pick<EndTag, "name" | "nameSpan" | "isUncertain"> {
    const name = this.#fixedName(nameSpan);
    return { name: name ?? this.source.slice(nameSpan.start, nameSpan.end), nameSpan, isUncertain: !name };
  }

  #settle(end: number): void {
    this.#settled = end;
    this.#isSplit = false;
    if (this.#printed.length > 0) this.#printed = [];
  }

  #startTag(last: number, isSelfClosing: boolean): void {
    const tag = this.#tag;
    if (!tag) return;
    this.#tag = undefined;
    tag.end = last + this.base + 1;
    tag.isSelfClosing = isSelfClosing;
    tag.isUncertain ||= this.#isSplit;
    if (!isSelfClosing && RAW_ELEMENTS.has(tag.name)) this.#raw = tag;
    this.#settle(tag.end);
    this.emit(tag);
  }

  #endTag(nameSpan: Span): void {
    // The tokenizer tells of an end tag before it has seen the `>`.
    const end = this.source.indexOf(">", nameSpan.end) + 1 || nameSpan.end;
    const tag: EndTag = { kind: "end", ...this.#named(nameSpan), start: nameSpan.start - 2, end };
    this.#settle(end);
    if (this.#raw) this.#raw.rawEnd = tag;
    else this.emit(tag);
    this.#raw = undefined;
  }

  #declaration(kind: "comment" | "doctype", body: Span, last: number): void {
    const start = Math.min(this.#settled, body.start);
    this.#settle(last + this.base + 1);
    this.emit({ kind, body, start, end: this.#settled });
  }

  #callbacks(): TokenizerCallbacks {
    const ignore = (): void => {};
    const comment = (start: number, last: number, closing: number): void =>
      this.#declaration("comment", this.#span(start, last - closing), last);
    return {
      ontext: (_start, end) => this.#settle(end + this.base),
      onopentagname: (start, end) => {
        const span = this.#span(start - 1, end);
        const named = this.#named(this.#span(start, end));
        this.#tag = { kind: "start", ...named, attributes: [], isSelfClosing: false, ...span };
      },
      onattribname: (start, end) => {
        const nameSpan = this.#span(start, end);
        this.#attribute = { name: this.#fixedName(nameSpan), nameSpan, value: undefined, quote: "", ...nameSpan };
      },
      onattribdata: (start, end) => {
        const span = this.#span(start, end);
        if (this.#attribute) this.#attribute.value = { ...span, start: this.#attribute.value?.start ?? span.start };
      },
      onattribend: (quote, end) => {
        if (!this.#attribute) return;
        this.#attribute.end = end + this.base;
        this.#attribute.quote = quote === QuoteType.Double ? '"' : quote === QuoteType.Single ? "'" : "";
        this.#tag?.attributes.push(this.#attribute);
        this.#attribute = undefined;
      },
      onopentagend: (last) => this.#startTag(last, false),
      onselfclosingtag: (last) => this.#startTag(last, true),
      onclosetag: (start, end) => this.#endTag(this.#span(start, end)),
      ondeclaration: (start, last) => this.#declaration("doctype", this.#span(start, last), last),
      oncomment: comment,
      oncdata: comment,
      onattribentity: ignore,
      ontextentity: ignore,
      onprocessinginstruction: ignore,
      onend: ignore,
    };
  }
}
