import type { Context } from "@decant/core";
import {
  characterCount,
  epochMilliseconds,
  inspect,
  isInteger,
  isNumeric,
  isTime,
  magnitude,
  plainValue,
  sliceCharacters,
  TextBuilder,
  toInteger,
  truncateToInteger,
} from "@decant/core/values";
import { invalid, quoted, wrongType } from "../operands.js";
import { isSettledHash, settledText } from "../snapshot.js";
import { Decimal, withoutTrailingZeros } from "./decimal.js";

const DIRECTIVE = /%(?:1\$|<(\w+)>)?([-+ 0#]*)([1-9]\d*)?(?:\.(\d*))?(?:\{(\w+)\}|(?:<(\w+)>)?(.?))/gs;
const BASES = new Map(Object.entries({ d: 10, i: 10, u: 10, x: 16, X: 16, o: 8, b: 2, B: 2 }));

interface Style {
  readonly letter: string;
  readonly flags: string;
  readonly width: number;
  readonly precision: number | undefined;
}

/** Ruby's `format`, with one value from a snapshot. A hash gives its values to directives that name a key. */
export function sprintf(format: string, value: unknown, context: Context): string {
  const text = new TextBuilder(context);
  let [copied, isUsed] = [0, false];
  for (const match of format.matchAll(DIRECTIVE)) {
    const [whole, firstName, flags = "", width = 0, precision, braced, lastName, letter = "s"] = match;
    text.add(format.slice(copied, match.index));
    copied = match.index + whole.length;
    if (whole === "%%") {
      text.add("%");
      continue;
    }
    const name = firstName ?? braced ?? lastName;
    if (name === undefined && !whole.startsWith("%1$")) {
      if (isUsed) throw invalid("The format has more directives than there are values");
      isUsed = true;
    }
    const style = { letter, flags, width: Number(width), precision: precision === undefined ? precision : +precision };
    context.reserve(style.width + (letter === "s" ? 0 : (style.precision ?? 0)));
    context.work(2000);
    text.add(formatted(name === undefined ? value : named(value, name), style, context));
  }
  return text.toString() + format.slice(copied);
}

function named(hash: unknown, key: string): unknown {
  if (!isSettledHash(hash)) throw wrongType("a hash", hash);
  if (!Object.hasOwn(hash, key)) throw invalid(`The hash has no key ${quoted(key)}`);
  return hash[key];
}

function formatted(input: unknown, style: Style, context: Context): string {
  const { letter, precision } = style;
  const plain = plainValue(input);
  if (letter === "s" || letter === "p") {
    const text = letter === "s" ? settledText(input, context) : (inspect(input, context) as string);
    return padded(precision === undefined ? text : sliceCharacters(text, 0, precision), style);
  }
  if (letter === "c") return padded(character(plain), style);
  const value = isTime(plain) ? epochMilliseconds(plain) / 1000 : plain;
  if (!BASES.has(letter) && !/^[feEgG]$/.test(letter)) throw invalid(`Unknown directive ${quoted(`%${letter}`)}`);
  if (typeof value !== "string" && !isNumeric(value)) throw wrongType("a number", value);
  if (BASES.has(letter))
    return integerText(BigInt((typeof value === "string" ? toInteger : truncateToInteger)(value, context)), style);
  const float = typeof value === "string" ? Number(value.trim() || Number.NaN) : Number(magnitude(value));
  if (!Number.isFinite(float)) throw invalid(`${quoted(String(value))} is not a finite number`);
  const exact = isInteger(value) ? new Decimal(BigInt(value)) : Decimal.exactly(float);
  return signed(float < 0 || Object.is(float, -0), "", floatDigits(exact, style), style);
}

function character(value: unknown): string {
  if (typeof value === "string") return sliceCharacters(value, 0, 1);
  if (isInteger(value) && value >= 0 && value <= 0x10ffff) return String.fromCodePoint(Number(value));
  throw wrongType("text or a code point", value);
}

function integerText(value: bigint, style: Style): string {
  const { letter, flags, precision } = style;
  const base = BASES.get(letter) as number;
  const digits = (value === 0n ? "" : (value < 0n ? -value : value).toString(base)).padStart(precision ?? 1, "0");
  const mark = base === 10 || (base === 8 && digits.startsWith("0")) ? "" : base === 8 ? "0" : `0${letter}`;
  const prefix = flags.includes("#") && value !== 0n ? mark : "";
  const cased = letter === "X" ? digits.toUpperCase() : digits;
  return signed(
    value < 0n,
    prefix,
    cased,
    precision === undefined ? style : { ...style, flags: flags.replaceAll("0", "") },
  );
}

function floatDigits(value: Decimal, { letter, flags, precision = 6 }: Style): string {
  const isGeneral = letter === "g" || letter === "G";
  const fixed = (number: Decimal, places: number): string => {
    const [whole, all] = number.rounded(places, "half_even").digits();
    const fraction = isGeneral && !flags.includes("#") ? withoutTrailingZeros(all) : all;
    return fraction || flags.includes("#") ? `${whole}.${fraction}` : whole;
  };
  if (letter === "f") return fixed(value, precision);
  const places = isGeneral ? Math.max(precision - 1, 0) : precision;
  const { exponent } = value.rounded(places - value.exponent, "half_even");
  if (isGeneral && exponent >= -4 && exponent <= places) return fixed(value, places - exponent);
  const power = `${exponent < 0 ? "-" : "+"}${String(Math.abs(exponent)).padStart(2, "0")}`;
  return `${fixed(value.times(1n, exponent), places)}${letter < "a" ? "E" : "e"}${power}`;
}

function signed(isNegative: boolean, prefix: string, digits: string, style: Style): string {
  const { flags, width } = style;
  const lead = (isNegative ? "-" : flags.includes("+") ? "+" : flags.includes(" ") ? " " : "") + prefix;
  const hasZeros = flags.includes("0") && !flags.includes("-");
  return padded(lead + (hasZeros ? digits.padStart(width - lead.length, "0") : digits), style);
}

function padded(text: string, { flags, width }: Style): string {
  const spaces = " ".repeat(Math.max(0, width - characterCount(text)));
  return flags.includes("-") ? text + spaces : spaces + text;
}
