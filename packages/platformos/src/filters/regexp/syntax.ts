// Reads a regular expression in Ruby's dialect. Each single character or position is left to a
// JavaScript pattern that repeats nothing, and so cannot backtrack.
import type { LiquidError } from "@decant/core";
import { invalid, quoted } from "../operands.js";

export type Node =
  | { readonly kind: "character" | "position"; readonly test: RegExp }
  | { readonly kind: "sequence" | "choice"; readonly parts: readonly Node[] }
  | { readonly kind: "group"; readonly number: number; readonly body: Node }
  | {
      readonly kind: "repeat";
      readonly least: number;
      readonly most: number;
      readonly isLazy: boolean;
      readonly body: Node;
    }
  | { readonly kind: "atomic"; readonly body: Node }
  | { readonly kind: "look"; readonly isBehind: boolean; readonly isNegated: boolean; readonly body: Node }
  | { readonly kind: "reference"; readonly number: number; readonly ignoresCase: boolean }
  | { readonly kind: "keep" };

const POSITIONS = new Map(
  Object.entries({
    "^": "(?:^|(?<=\\n)(?!$))",
    $: "(?=\\n|$)",
    "\\A": "^",
    "\\z": "$",
    "\\Z": "(?=\\n?$)",
    "\\b": "(?:(?<=W)(?!W)|(?<!W)(?=W))".replaceAll("W", "[\\p{L}\\p{M}\\p{N}_]"),
    "\\B": "(?:(?<=W)(?=W)|(?<!W)(?!W))".replaceAll("W", "[\\p{L}\\p{M}\\p{N}_]"),
  }),
);

const SHORTHANDS = new Map(Object.entries({ d: "[0-9]", w: "[A-Za-z0-9_]", s: "[\\t-\\r ]", h: "[0-9A-Fa-f]" }));
const CONTROLS = new Map(Object.entries({ a: 7, b: 8, t: 9, n: 10, v: 11, f: 12, r: 13, e: 27 }));

const NAMED_CLASSES = new Map(
  Object.entries({
    alpha: "\\p{Alphabetic}",
    digit: "\\p{Nd}",
    alnum: "[\\p{Alphabetic}\\p{Nd}]",
    xdigit: "[0-9A-Fa-f]",
    upper: "\\p{Uppercase}",
    lower: "\\p{Lowercase}",
    space: "\\p{White_Space}",
    blank: "[\\p{Zs}\\t]",
    punct: "[\\p{P}$+<=>^`|~]",
    cntrl: "\\p{Cc}",
    ascii: "[\\0-\\x7F]",
    word: "[\\p{L}\\p{M}\\p{Nd}\\p{Pc}]",
    graph: "[^\\p{White_Space}\\p{Cc}\\p{Cn}\\p{Cs}]",
    print: "[^\\p{Cc}\\p{Cn}\\p{Cs}]",
  }),
);

const DEEPEST = 100;
const MOST_IN_A_SET = 100;

export class Parser {
  readonly names = new Map<string, number>();
  groupCount = 0;
  #at = 0;
  #depth = 0;
  #flags: string;
  /** Once a group has a name, those without one capture nothing. */
  readonly #hasNames: boolean;

  constructor(
    readonly source: string,
    flags: string,
  ) {
    this.#flags = flags;
    this.#hasNames = /\(\?[<']\w/.test(source.replace(/\\./gs, ""));
  }

  parse(): Node {
    const root = this.#choice();
    if (this.#at < this.source.length) throw this.fault("unmatched ')'");
    return root;
  }

  fault(reason: string): LiquidError {
    return invalid(`Invalid regular expression ${quoted(this.source)}: ${reason}`);
  }

  #take(pattern: RegExp): RegExpExecArray | null {
    pattern.lastIndex = this.#at;
    const match = pattern.exec(this.source);
    if (match) this.#at = pattern.lastIndex;
    return match;
  }

  #skipComments(): void {
    while (this.#take(/\(\?#[^)]*\)/y) || (this.#flags.includes("x") && this.#take(/[\t-\r ]+|#[^\n]*/y)));
  }

  #choice(): Node {
    const parts = [this.#sequence()];
    while (this.#take(/\|/y)) parts.push(this.#sequence());
    return parts.length > 1 ? { kind: "choice", parts } : (parts[0] as Node);
  }

  #sequence(): Node {
    const parts: Node[] = [];
    for (this.#skipComments(); !this.#take(/(?=[|)]|$)/y); this.#skipComments())
      parts.push(this.#repeated(this.#atom()));
    return { kind: "sequence", parts };
  }

  #repeated(body: Node): Node {
    this.#skipComments();
    // In Ruby, `{2}?` and `{1,2}+` are two repetitions each.
    const match = this.#take(/([*+?])([?+]?)|\{(\d+)\}|\{(?!,\})(\d*),(\d*)\}(\??)/y);
    if (!match) return body;
    const [, sign, manner = match[6], exactly, from, to] = match;
    const least = sign ? Number(sign === "+") : Number(exactly ?? from);
    const most = sign === "?" ? 1 : sign || to === "" ? Infinity : Number(exactly ?? to);
    if (least > most) throw this.fault("the bounds of a repetition are in the wrong order");
    const repeat: Node = { kind: "repeat", least, most, isLazy: manner === "?", body };
    return this.#nested(() => this.#repeated(manner === "+" ? { kind: "atomic", body: repeat } : repeat));
  }

  #nested<T>(read: () => T): T {
    if (++this.#depth > DEEPEST) throw this.fault("it nests too deep");
    const result = read();
    this.#depth--;
    return result;
  }

  #atom(): Node {
    if (this.#take(/[*+?]/y)) throw this.fault("there is nothing to repeat");
    if (this.#take(/\(/y)) return this.#nested(() => this.#group());
    if (this.#take(/\./y)) return this.#character(this.#flags.includes("m") ? "[^]" : "[^\\n]");
    if (this.#take(/\\K/y)) return { kind: "keep" };
    if (this.#take(/\\R/y)) return new Parser("(?>\\r\\n|[\\n-\\r\\u0085\\u2028\\u2029])", "").parse();
    if (this.#take(/\\[gGX]/y)) throw this.fault("\\g, \\G and \\X are not supported");
    const position = this.#take(/[$^]|\\[AzZbB]/y);
    if (position) return { kind: "position", test: new RegExp(POSITIONS.get(position[0]) as string, "uy") };
    const reference = this.#take(/\\([1-9])|\\k[<'](\w+)[>']/y);
    if (!reference) return this.#character(this.#set() ?? spelled(this.#codePoint()));
    const name = (reference[1] ?? reference[2]) as string;
    const number = this.names.get(name) ?? Number(name);
    if (!(number <= this.groupCount)) throw this.fault(`there is no group ${name}`);
    return { kind: "reference", number, ignoresCase: this.#flags.includes("i") };
  }

  #character(source: string): Node {
    // The matcher counts a set as one step, however many sets it is made of.
    if (source.split("(?").length + source.split("|").length > MOST_IN_A_SET) throw this.fault("a set is too large");
    return { kind: "character", test: new RegExp(source, this.#flags.includes("i") ? "iuy" : "uy") };
  }

  #group(): Node {
    const outerFlags = this.#flags;
    const body = (): Node => {
      const node = this.#choice();
      if (!this.#take(/\)/y)) throw this.fault("unmatched '('");
      this.#flags = outerFlags;
      return node;
    };
    const look = this.#take(/\?(<?)([=!])/y);
    if (look) return { kind: "look", isBehind: look[1] === "<", isNegated: look[2] === "!", body: body() };
    if (this.#take(/\?>/y)) return { kind: "atomic", body: body() };
    const change = this.#take(/\?([imx]*)(?:-([imx]*))?([:)])/y);
    if (change) {
      this.#flags = [...new Set(outerFlags + change[1])].filter((flag) => !change[2]?.includes(flag)).join("");
      // Bare flags hold for the rest of the enclosing group.
      return change[3] === ":" ? body() : this.#choice();
    }
    const name = this.#take(/\?[<'](\w+)[>']/y)?.[1];
    if (name === undefined && this.#take(/\?/y)) throw this.fault("unknown kind of group");
    if (name === undefined && this.#hasNames) return body();
    const number = ++this.groupCount;
    if (name !== undefined) this.names.set(name, number);
    return { kind: "group", number, body: body() };
  }

  /** A set of characters as a JavaScript pattern, if one stands next. */
  #set(): string | undefined {
    const letter = this.#take(/\\([dwshDWSH])/y)?.[1];
    if (letter) return negated(SHORTHANDS.get(letter.toLowerCase()) as string, letter < "a");
    const property = this.#take(/\\([pP])\{(\^?)(\w+)\}/y);
    if (property)
      return negated(this.#property(property[3] as string), (property[1] === "P") !== (property[2] === "^"));
    const opener = this.#take(/\[(\^?)/y);
    return opener
      ? negated(
          this.#nested(() => this.#bracketed()),
          opener[1] === "^",
        )
      : undefined;
  }

  #property(name: string): string {
    const named = NAMED_CLASSES.get(name.toLowerCase());
    if (named) return named;
    const capitalized = name.charAt(0).toUpperCase() + name.slice(1);
    for (const source of [`\\p{${capitalized}}`, `\\p{Script=${capitalized}}`]) {
      try {
        return new RegExp(source, "u").source;
      } catch {
        // The next spelling may be known.
      }
    }
    throw this.fault(`unknown property ${name}`);
  }

  /** Each alternative stands in a look-ahead, so that the set gives no choice to return to. */
  #bracketed(): string {
    let required = "";
    let [ranges, sets]: [string, string[]] = ["", []];
    const union = (): string => `(?=${[`[${ranges}]`, ...sets].join("|")})`;
    for (let isFirst = true; isFirst || !this.#take(/\]/y); isFirst = false) {
      if (this.#take(/&&/y)) {
        [required, ranges, sets] = [required + union(), "", []];
        continue;
      }
      const posix = this.#take(/\[:(\^?)([a-z]+):\]/y);
      const set = posix ? negated(this.#property(posix[2] as string), posix[1] === "^") : this.#set();
      if (set) sets.push(set);
      else ranges += this.#range();
    }
    return required || sets.length > 0 ? `${required}${union()}[^]` : `[${ranges}]`;
  }

  #range(): string {
    const first = this.#codePoint();
    if (!this.#take(/-(?![[\]]|\\[dwshpDWSHP])/y)) return spelled(first);
    const last = this.#codePoint();
    if (last < first) throw this.fault("a range of characters is empty");
    return `${spelled(first)}-${spelled(last)}`;
  }

  #codePoint(): number {
    const match = this.#take(/\\(?:x(\p{AHex}{1,2})|u(\p{AHex}{4})|u\{(\p{AHex}{1,5})\}|([0-7]{1,3})|(.))|([^\\])/suy);
    if (!match) throw this.fault("it ends too early");
    const [, byte, unit, point, octal, escaped = "", plain] = match;
    const digits = byte ?? unit ?? point;
    if (digits ?? octal) return digits ? Number.parseInt(digits, 16) : Number.parseInt(octal as string, 8);
    return CONTROLS.get(escaped) ?? ((plain ?? escaped).codePointAt(0) as number);
  }
}

function spelled(codePoint: number): string {
  return `\\u{${codePoint.toString(16)}}`;
}

function negated(set: string, isNegated: boolean): string {
  return isNegated ? `(?!${set})[^]` : set;
}
