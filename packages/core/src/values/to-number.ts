import { LiquidError } from "../errors/liquid-error.js";
import type { Context } from "../render/context.js";
import { plainValue } from "./drop.js";
import {
  BIGINT_WORK,
  Float,
  float,
  type Integer,
  integer,
  isInteger,
  MOST_DIGITS,
  type Numeric,
  parseInteger,
} from "./number.js";

const DECIMAL = /^[\t-\r ]*-?\d+\.\d+[\0\t-\r ]*$/;
const LEADING_INTEGER = /^[\t-\r ]*([+-]?)(?:0[dD](?=\d))?(\d[\d_]*)/;
const WHOLE_INTEGER = /^[\t-\r ]*([+-]?)(?:0([box])|(0d)|(0)_?(?=\d))?([\da-f]+(?:_[\da-f]+)*)[\t-\r ]*$/i;

/** A number for arithmetic. Text gives the number that it starts with, and anything else gives 0. */
export function toNumber(input: unknown, context?: Context): Numeric {
  if (typeof input === "number") return input;
  const value = operand(input, context);
  if (typeof value === "string") {
    return plainDigits(value) ?? (DECIMAL.test(value) ? float(Number.parseFloat(value)) : leadingInteger(value));
  }
  if (typeof value === "bigint") return integer(value);
  return typeof value === "number" || value instanceof Float ? value : 0;
}

/** An integer, or text that spells nothing but one, as Ruby's `Integer()` reads it. */
export function toInteger(input: unknown, context?: Context): Integer {
  if (Number.isSafeInteger(input)) return input as number;
  const value = operand(input, context);
  if (isInteger(value)) return typeof value === "bigint" ? integer(value) : value;
  const match = typeof value === "string" && value.length <= MOST_DIGITS ? WHOLE_INTEGER.exec(value) : null;
  if (!match) throw invalidInteger();
  const [, sign, base, , octal, digits = ""] = match;
  try {
    const size = BigInt((base ? `0${base}` : octal ? "0o" : "") + digits.replaceAll("_", ""));
    return integer(sign === "-" ? -size : size);
  } catch {
    throw invalidInteger();
  }
}

/** Ruby's `to_i`: floats lose their fraction, text gives the integer that it starts with, nil gives 0. */
export function truncateToInteger(input: unknown, context?: Context): Integer {
  const value = operand(input, context);
  if (value === null || value === undefined) return 0;
  if (typeof value === "string") return leadingInteger(value);
  if (typeof value === "bigint") return integer(value);
  const size = value instanceof Float ? value.value : value;
  if (typeof size !== "number" || !Number.isFinite(size)) throw invalidInteger();
  return Number.isSafeInteger(size) ? size : integer(BigInt(Math.trunc(size)));
}

/** Reading thousands of digits is slow, and is charged to the context if there is one. */
function operand(input: unknown, context: Context | undefined): unknown {
  const value = plainValue(input);
  if (typeof value === "bigint") context?.work(BIGINT_WORK);
  else if (typeof value === "string") context?.work(16 * value.length);
  return value;
}

function leadingInteger(text: string): Integer {
  const [, sign = "", digits = "0"] = LEADING_INTEGER.exec(text) ?? [];
  return parseInteger(sign + (digits.split("__", 1)[0] as string).replaceAll("_", ""));
}

/** The commonest case, which needs no pattern: a few digits and nothing else. */
function plainDigits(text: string): number | undefined {
  if (text.length > 9) return undefined;
  let value = 0;
  for (let at = 0; at < text.length; at++) {
    const digit = text.charCodeAt(at) - 48;
    if (digit < 0 || digit > 9) return undefined;
    value = value * 10 + digit;
  }
  return value;
}

function invalidInteger(): LiquidError {
  return new LiquidError("invalid-argument", "invalid integer");
}
