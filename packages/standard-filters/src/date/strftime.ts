import { type Context, LiquidError } from "@decant/core";
import { memoize, TextBuilder } from "@decant/core/values";
import { NUMBERS, type NumberDirective, SHORTHANDS, WORDS } from "./directives.js";
import type { Moment } from "./moment.js";
import { UTC } from "./zone.js";

/** What stands between `%` and a directive's letter. */
interface Style {
  readonly width: number;
  readonly padding: "0" | " " | undefined;
  readonly isUnpadded: boolean;
  readonly isUpperCase: boolean;
  readonly swapsCase: boolean;
}

/** Literal text, and then one directive. */
interface Piece {
  readonly text: string;
  readonly width: number;
  readonly print: Printer;
}

type Printer = (moment: Moment) => string;

const DIRECTIVE = /%([-_^#\d]*)(?:(:{1,3})z|E([cCxXyY])|O([deHkIlmMSuUVwWy])|([a-zA-Z%]))/g;

const LONGEST_MODEST = 200;

/** The pieces of a short format, or `null` if a width could make its text long. */
const modestPieces = memoize((format) => {
  const all = [...pieces(format)];
  return all.every(({ width }) => width <= LONGEST_MODEST) ? all : null;
});

/** Ruby's `Time#strftime`. */
export function strftime(moment: Moment, format: string, context: Context): string {
  const parts = format.length <= LONGEST_MODEST ? modestPieces(format) : null;
  if (!parts) return printCharged(moment, format, context);
  context.work(100 * parts.length);
  return printAll(parts, moment);
}

function printAll(parts: readonly Piece[], moment: Moment): string {
  let text = "";
  for (const piece of parts) text += piece.text + piece.print(moment);
  return text;
}

function printCharged(moment: Moment, format: string, context: Context): string {
  const printed = new TextBuilder(context);
  for (const { text, width, print } of pieces(format)) {
    context.reserve(width);
    context.work(100);
    printed.add(text + print(moment));
  }
  return printed.toString();
}

function* pieces(format: string): Generator<Piece> {
  let copied = 0;
  for (const match of format.matchAll(DIRECTIVE)) {
    const [whole, flags = "", colons, ...letters] = match;
    const style = styleOf(flags);
    const print = printer(colons ? "z" : (letters.find(Boolean) as string), style, colons?.length ?? 0);
    if (!print) continue;
    yield { text: format.slice(copied, match.index), width: style.width, print };
    copied = match.index + whole.length;
  }
  if (/%[-_^#\d]*$/.test(format.slice(copied)))
    throw new LiquidError("invalid-argument", `invalid format: ${format.slice(0, 200)}`);
  if (copied < format.length) yield { text: format.slice(copied), width: 0, print: () => "" };
}

function styleOf(flags: string): Style {
  const marks = flags.replace(/[1-9]\d*/g, "");
  const zeroAt = marks.lastIndexOf("0");
  const spaceAt = marks.lastIndexOf("_");
  return {
    width: Number(flags.match(/[1-9]\d*/g)?.at(-1) ?? 0),
    padding: zeroAt === spaceAt ? undefined : zeroAt > spaceAt ? "0" : " ",
    isUnpadded: marks.includes("-"),
    isUpperCase: marks.includes("^"),
    swapsCase: marks.includes("#"),
  };
}

/** Gives `undefined` for a letter that means nothing, which is then printed as it was written. */
function printer(letter: string, style: Style, colons: number): Printer | undefined {
  const number = NUMBERS.get(letter);
  if (number) return numberPrinter(number, letter, style);
  const word = WORDS.get(letter);
  if (word && !style.width && !style.isUpperCase && !style.swapsCase) return word;
  if (word) return (moment) => pad(withCase(word(moment), letter, style), style.isUnpadded ? 0 : style.width, style);
  if (letter === "z") return (moment) => printOffset(moment, colons, style);
  if (letter === "L" || letter === "N") {
    const digits = style.width || (letter === "L" ? 3 : 9);
    return (moment) => String(moment.nanoseconds).padStart(9, "0").slice(0, digits).padEnd(digits, "0");
  }
  const shorthand = SHORTHANDS.get(letter);
  if (shorthand === undefined) return undefined;
  const parts = modestPieces(shorthand) as readonly Piece[];
  return (moment) => {
    const text = printAll(parts, moment);
    return pad(style.isUpperCase ? text.toUpperCase() : text, style.width, style);
  };
}

function numberPrinter([read, usualWidth, usualPadding]: NumberDirective, letter: string, style: Style): Printer {
  const width = style.isUnpadded ? 0 : style.width || usualWidth;
  const padding = style.padding ?? usualPadding;
  // A year keeps its four digits beside its sign.
  const signedWidth = width + Number(width > 0 && !style.width && (letter === "Y" || letter === "G"));
  return (moment) => {
    const value = read(moment);
    if (value < 0) return signed("-", -value, signedWidth, padding);
    const digits = `${value}`;
    return digits.length >= width
      ? digits
      : digits.length + 1 === width
        ? padding + digits
        : digits.padStart(width, padding);
  };
}

function signed(sign: string, size: number, width: number, padding: string): string {
  return padding === "0" ? sign + `${size}`.padStart(width - sign.length, "0") : `${sign}${size}`.padStart(width);
}

function withCase(word: string, letter: string, { isUpperCase, swapsCase }: Style): string {
  if (swapsCase && (letter === "p" || letter === "Z")) return word.toLowerCase();
  return isUpperCase || swapsCase ? word.toUpperCase() : word;
}

function pad(text: string, width: number, { padding = " " }: Style): string {
  return text === "" ? text : text.padStart(width, padding);
}

function printOffset({ offset, zone }: Moment, colons: number, { width, padding = "0", isUnpadded }: Style): string {
  const size = Math.abs(offset);
  const minutes = String(Math.floor(size / 60) % 60).padStart(2, "0");
  const seconds = String(size % 60).padStart(2, "0");
  // Three colons ask for no more precision than the offset needs.
  const precision = colons < 3 ? colons : size % 60 ? 2 : size % 3600 ? 1 : 3;
  const tail = [minutes, `:${minutes}`, `:${minutes}:${seconds}`, ""][precision] as string;
  // RFC 3339 writes -00:00 for a time whose offset is unknown.
  const sign = offset < 0 || (isUnpadded && zone === UTC) ? "-" : "+";
  return signed(sign, Math.floor(size / 3600), Math.max(width - tail.length, 3), padding) + tail;
}
