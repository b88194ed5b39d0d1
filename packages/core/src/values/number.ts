import { LiquidError } from "../errors/liquid-error.js";

/** A float with no fraction, such as `4.0`, which a JavaScript number cannot tell from `4`. */
export class Float {
  constructor(readonly value: number) {}

  toString(): string {
    return floatText(this.value);
  }

  toJSON(): number {
    return this.value;
  }
}

/** A safe integer is a number, and any larger integer is a bigint. */
export type Integer = number | bigint;

/** An `Integer`, or a float: a `Float`, or any number that is not a safe integer. */
export type Numeric = number | bigint | Float;

export function isNumeric(value: unknown): value is Numeric {
  return typeof value === "number" || typeof value === "bigint" || value instanceof Float;
}

export function isInteger(value: unknown): value is Integer {
  return Number.isSafeInteger(value) || typeof value === "bigint";
}

export function float(value: number): number | Float {
  return Number.isSafeInteger(value) ? new Float(value) : value;
}

export function integer(value: bigint): Integer {
  if (value >= Number.MIN_SAFE_INTEGER && value <= Number.MAX_SAFE_INTEGER) return Number(value);
  if (BigInt.asIntN(MOST_BITS, value) !== value) throw oversizedInteger();
  return value;
}

/** Arithmetic takes more than linear time in the digits, so no budget of size could bound it. */
export const MOST_DIGITS = 20_000;
const MOST_BITS = Math.ceil(MOST_DIGITS * Math.log2(10)) + 1;

/** What an operation on a bigint is charged, since the longest take a millisecond or so. */
export const BIGINT_WORK = 100_000;

/** The number of bytes that hold the integer. */
export function integerSize(value: Integer): number {
  return Math.max(8, Math.ceil((value < 0 ? -value : value).toString(16).length / 2));
}

function oversizedInteger(): LiquidError {
  return new LiquidError("allocation-limit", `An integer exceeds the allocation limit of ${MOST_DIGITS} digits`);
}

/** The value in a form that JavaScript's own `<` and `==` compare exactly. */
export function magnitude(value: Numeric): number | bigint {
  return typeof value === "object" ? value.value : value;
}

/** Reads an optional sign and decimal digits. */
export function parseInteger(digits: string): Integer {
  if (digits.length > MOST_DIGITS + 1) throw oversizedInteger();
  // Adding zero turns -0 into 0.
  return digits.length < 16 ? Number(digits) + 0 : integer(BigInt(digits));
}

/** Reads a number as Liquid and JSON spell one: a point or an exponent makes it a float. */
export function parseNumber(text: string): Numeric {
  return /[.eE]/.test(text) ? float(Number.parseFloat(text)) : parseInteger(text);
}

export function numberText(value: number): string {
  return Number.isSafeInteger(value) ? `${value}` : floatText(value);
}

/** Ruby's `Float#to_s`: the shortest digits, always a point, and an exponent below 1e-4 and from 1e15. */
function floatText(value: number): string {
  const size = Math.abs(value);
  if (size === 0) return Object.is(value, -0) ? "-0.0" : "0.0";
  if (Number.isInteger(value) ? size < 1e15 : size >= 1e-4) return Number.isInteger(value) ? `${value}.0` : `${value}`;
  if (!Number.isFinite(value)) return `${value}`;
  const [digits = "", exponent = ""] = value.toExponential().split("e");
  return `${digits.includes(".") ? digits : `${digits}.0`}e${exponent[0]}${exponent.slice(1).padStart(2, "0")}`;
}
