// Ruby counts a string in code points and knows only ASCII whitespace. JavaScript does neither.

const SURROGATE = /[\uD800-\uDFFF]/;

/**
 * `text.length`, for code that sees all text. V8 has a dozen representations of a string, and past
 * four it looks the property up each time, unless an operation has proved that the value is a string.
 */
export function lengthOf(text: string): number {
  // biome-ignore lint/style/useTemplate: A template literal is a call, where this is only a check.
  return ("" + text).length;
}

/** Ruby's `\s`. */
export function isSpace(code: number): boolean {
  return code === 32 || (code >= 9 && code <= 13);
}

export function isWhitespace(text: string): boolean {
  for (let at = 0; at < text.length; at++) if (!isSpace(text.charCodeAt(at))) return false;
  return true;
}

/** Ruby's `lstrip`, which also takes NUL for whitespace. */
export function stripStart(text: string): string {
  let start = 0;
  while (start < text.length && isStrippable(text.charCodeAt(start))) start++;
  return text.slice(start);
}

export function stripEnd(text: string): string {
  let end = text.length;
  while (end > 0 && isStrippable(text.charCodeAt(end - 1))) end--;
  return text.slice(0, end);
}

export function characterCount(text: string): number {
  if (!SURROGATE.test(text)) return text.length;
  let count = 0;
  for (let at = 0; at < text.length; at += widthAt(text, at)) count++;
  return count;
}

/** `length` characters from the one at `start`, or as many as there are. */
export function sliceCharacters(text: string, start: number, length: number): string {
  const head = text.slice(0, start + length);
  if (!SURROGATE.test(head)) return head.slice(start);
  const from = advance(text, 0, start);
  return text.slice(from, advance(text, from, length));
}

export function lastCharacter(text: string): string {
  return text.slice(text.length > 1 && widthAt(text, text.length - 2) === 2 ? -2 : -1);
}

/** Orders by code point, as Ruby's byte order does for UTF-8. */
export function compareText(left: string, right: string): number {
  const shared = Math.min(left.length, right.length);
  for (let at = 0; at < shared; at++) {
    if (left.charCodeAt(at) !== right.charCodeAt(at)) {
      return (left.codePointAt(at) as number) - (right.codePointAt(at) as number);
    }
  }
  return left.length - right.length;
}

export function utf8Length(text: string): number {
  let length = text.length;
  for (let at = text.search(/[\u0080-\uFFFF]/); at !== -1 && at < text.length; at++) {
    const code = text.charCodeAt(at);
    if (code >= 0x80) length += code < 0x800 || (code >= 0xd800 && code <= 0xdfff) ? 1 : 2;
  }
  return length;
}

function isStrippable(code: number): boolean {
  return code === 0 || isSpace(code);
}

function widthAt(text: string, at: number): number {
  return (text.codePointAt(at) as number) > 0xffff ? 2 : 1;
}

function advance(text: string, from: number, characters: number): number {
  let at = from;
  for (let count = 0; count < characters && at < text.length; count++) at += widthAt(text, at);
  return at;
}
