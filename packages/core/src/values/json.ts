import { LiquidError, locate, quote } from "../errors/liquid-error.js";
import { Source } from "../errors/source.js";
import { hashFrom } from "./hash.js";
import { parseNumber } from "./number.js";

/**
 * `JSON.parse`, except that `4.0` stays a float, integers past 2^53 stay exact, keys keep their
 * order, and a fault is reported with its line and column in the file called `name`.
 */
export function parseJson(text: string, name = "<json>"): unknown {
  const reader = new JsonReader(text);
  try {
    return reader.document();
  } catch (error) {
    throw locate(error, new Source(text, name), reader.at);
  }
}

const SPACE = /[ \t\n\r]*/y;
const NUMBER = /-?(?:0|[1-9]\d*)(?:\.\d+)?(?:[eE][+-]?\d+)?/y;
const WORD = /true|false|null/y;
const ESCAPE = /\\(?:["\\/bfnrt]|u[\da-fA-F]{4})/y;
const UNESCAPED = /[ !#-[\]-\uFFFF]*/y;

class JsonReader {
  at = 0;

  constructor(readonly text: string) {}

  document(): unknown {
    if (this.text.startsWith("\uFEFF")) this.at++;
    const value = this.#value();
    if (this.#next() !== undefined) this.#expected("the end of the data");
    return value;
  }

  #value(): unknown {
    const next = this.#next();
    if (next === '"') return this.#string();
    if (next === "[") return this.#members("]", () => this.#value());
    if (next === "{") return hashFrom(this.#members("}", () => this.#entry()));
    const number = this.#match(NUMBER);
    if (number) return parseNumber(number);
    return JSON.parse(this.#match(WORD) ?? this.#expected("a value"));
  }

  #members<T>(closer: string, read: () => T): T[] {
    const members: T[] = [];
    this.at++;
    if (this.#take(closer)) return members;
    do members.push(read());
    while (this.#take(","));
    return this.#take(closer) ? members : this.#expected(`',' or '${closer}'`);
  }

  #entry(): [string, unknown] {
    const key = this.#next() === '"' ? this.#string() : this.#expected("a key in double quotes");
    return this.#take(":") ? [key, this.#value()] : this.#expected("':'");
  }

  #string(): string {
    const start = this.at++;
    for (this.#match(UNESCAPED); this.text[this.at] === "\\"; this.#match(UNESCAPED)) {
      if (!this.#match(ESCAPE)) this.#expected('an escape such as \\n, \\" or \\\\');
    }
    if (this.text[this.at] !== '"') this.#expected("the closing quote");
    this.at++;
    // A slice would keep the whole document alive, and take two bytes a character if any part of that does.
    return JSON.parse(this.text.slice(start, this.at));
  }

  #next(): string | undefined {
    if (this.text.charCodeAt(this.at) <= 32) this.#match(SPACE);
    return this.text[this.at];
  }

  #take(character: string): boolean {
    if (this.#next() !== character) return false;
    this.at++;
    return true;
  }

  #match(pattern: RegExp): string | undefined {
    const start = this.at;
    pattern.lastIndex = start;
    if (!pattern.test(this.text)) return undefined;
    this.at = pattern.lastIndex;
    return this.text.slice(start, this.at);
  }

  #expected(what: string): never {
    const character = this.text[this.at];
    const found =
      character === undefined ? "the end of the data" : /[\r\n]/.test(character) ? "a line break" : quote(character);
    throw new LiquidError("invalid-data", `Invalid JSON: expected ${what}, but found ${found}`);
  }
}
