// Splits a template into the tokens that custom tags are given. Unlike core's scanner, it lets a string
// hold the end of an output, and a tag's name hold hyphens.
import { TokenizationError } from "../errors.js";
import type { NormalizedFullOptions } from "../options.js";
import { HTMLToken, OutputToken, TagToken, Token, TokenKind, type TopLevelToken } from "./tokens.js";

const WORD = /(?:[\w?-]|[^\0-\x7F\s“”])*/y;

const SPACE = /\s/;
const END_RAW = /-?\s*endraw(?![\w?]|-[\w-])/y;

export interface Text {
  readonly input: string;
  readonly file?: string | undefined;
}

export function scan(text: Text, options: NormalizedFullOptions): TopLevelToken[] {
  const { input, file } = text;
  const { tagDelimiterLeft: tagOpen, outputDelimiterLeft: outputOpen } = options;
  const find = (open: string, from: number): number => (input.indexOf(open, from) + 1 || input.length + 1) - 1;
  const tokens: TopLevelToken[] = [];
  let [tagAt, outputAt] = [-1, -1];
  let previous: TopLevelToken | undefined;
  for (let at = 0; at < input.length; at = previous.end) {
    if (tagAt < at) tagAt = find(tagOpen, at);
    if (outputAt < at) outputAt = find(outputOpen, at);
    const isRaw: boolean = previous instanceof TagToken && previous.name === "raw";
    if (isRaw) tagAt = endOfRaw(previous as TagToken, tagOpen);
    const next: number = isRaw ? tagAt : Math.min(tagAt, outputAt);
    if (next > at) {
      const html: HTMLToken = new HTMLToken(TokenKind.HTML, input, at, next, file);
      if (!isRaw && previous?.trimRight) trimStart(html, options.greedy);
      previous = html;
    } else {
      const token: OutputToken = next === tagAt ? tag(text, at, options) : output(text, at, options);
      const endsRaw = token instanceof TagToken && token.name === "endraw";
      if (token.trimLeft && previous instanceof HTMLToken && !endsRaw) trimEnd(previous, options.greedy);
      previous = token;
    }
    tokens.push(previous);
  }
  return tokens;
}

/** The tags on the lines of a `liquid` tag. */
export function scanLines({ input, file }: Text, from: number, to: number): TagToken[] {
  const tokens: TagToken[] = [];
  let begin = from;
  for (const line of input.slice(from, to).split(/[\r\n]/)) {
    const token = new TagToken(TokenKind.Tag, input, begin, begin + line.length, file);
    if (line.trim() !== "") tokens.push(named(filled(token, token.begin, token.end)));
    begin = token.end + 1;
  }
  return tokens;
}

function tag(text: Text, begin: number, options: NormalizedFullOptions): TagToken {
  const { tagDelimiterLeft: open, tagDelimiterRight: close } = options;
  const stop = text.input.indexOf(close, begin + open.length);
  if (stop === -1) throw unclosed("tag", text, begin);
  const token = new TagToken(TokenKind.Tag, text.input, begin, stop + close.length, text.file);
  token.trimLeft = options.trimTagLeft;
  token.trimRight = options.trimTagRight;
  return named(filled(token, begin + open.length, stop));
}

function output(text: Text, begin: number, options: NormalizedFullOptions): OutputToken {
  const { input } = text;
  const { outputDelimiterLeft: open, outputDelimiterRight: close } = options;
  let quote = "";
  for (let at = begin + open.length; at < input.length; at++) {
    const character = input[at];
    if (quote) {
      if (character === "\\") at++;
      else if (character === quote) quote = "";
    } else if (character === '"' || character === "'") quote = character;
    else if (character === close[0] && input.startsWith(close, at)) {
      const token = new OutputToken(TokenKind.Output, input, begin, at + close.length, text.file);
      token.trimLeft = options.trimOutputLeft;
      token.trimRight = options.trimOutputRight;
      return filled(token, begin + open.length, at);
    }
  }
  throw unclosed("output", text, begin);
}

function filled<Kind extends OutputToken>(token: Kind, from: number, to: number): Kind {
  const { input } = token;
  let [start, end] = [from, to];
  if (input[start] === "-") {
    token.trimLeft = true;
    start++;
  }
  if (input[end - 1] === "-") {
    token.trimRight = true;
    end = Math.max(start, end - 1);
  }
  start = skipSpaces(input, start, end);
  while (end > start && isSpace(input, end - 1)) end--;
  token.contentRange = [start, end];
  return token;
}

function named(token: TagToken): TagToken {
  const { input } = token;
  const [start, end] = token.contentRange;
  const nameEnd = input[start] === "#" ? start + 1 : endOfWord(input, start, end);
  if (nameEnd === start) throw failure("illegal tag syntax, tag name expected", token, start);
  token.name = input.slice(start, nameEnd);
  token.markupStart = skipSpaces(input, nameEnd, end);
  return token;
}

function endOfRaw(raw: TagToken, open: string): number {
  const { input } = raw;
  for (let at = input.indexOf(open, raw.end); at !== -1; at = input.indexOf(open, at + 1)) {
    END_RAW.lastIndex = at + open.length;
    if (END_RAW.test(input)) return at;
  }
  throw failure(`raw ${snapshot(input.slice(raw.begin))} not closed`, raw, raw.end);
}

function trimStart(html: HTMLToken, isGreedy: boolean): void {
  const text = html.getContent();
  html.trimLeft += text.length - (isGreedy ? text.trimStart() : text.replace(/^[ \t\r]*\n?/, "")).length;
}

function trimEnd(html: HTMLToken, isGreedy: boolean): void {
  const text = html.getContent();
  let end = isGreedy ? text.trimEnd().length : text.length;
  while (end > 0 && " \t\r".includes(text[end - 1] as string)) end--;
  html.trimRight = text.length - end;
}

function isSpace(input: string, at: number): boolean {
  const code = input.charCodeAt(at);
  return code === 32 || ((code < 32 || code > 127) && SPACE.test(input[at] as string));
}

export function skipSpaces(input: string, from: number, to: number): number {
  let at = from;
  while (at < to && isSpace(input, at)) at++;
  return at;
}

export function endOfWord(input: string, from: number, to: number): number {
  WORD.lastIndex = from;
  WORD.test(input);
  return Math.min(WORD.lastIndex, to);
}

export function snapshot(text: string): string {
  return JSON.stringify(text.length > 32 ? `${text.slice(0, 29)}...` : text);
}

function unclosed(what: string, text: Text, begin: number): TokenizationError {
  return failure(`${what} ${snapshot(text.input.slice(begin))} not closed`, text, begin);
}

function failure(message: string, { input, file }: Text, at: number): TokenizationError {
  return new TokenizationError(message, new Token(TokenKind.Word, input, at, input.length, file));
}
