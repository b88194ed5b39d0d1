import { type Context, LiquidError } from "@decant/core";
import { float, integer, isInteger, magnitude, type Numeric } from "@decant/core/values";
import { type Decimal, toDecimal, toFloat, unitsAt, wholeFactor } from "./decimal.js";

/** One operation, for each kind of operand. */
interface Operation {
  integers(left: bigint, right: bigint): bigint;
  /** For whole numbers that stand for `left / power` and `right / power`. NaN if the result would not be exact. */
  scaled(left: number, right: number, power: number): number;
  decimals(left: bigint, right: bigint, scale: number): Decimal;
  /** For infinities and NaN, and for the sign of a zero. */
  floats(left: number, right: number): number;
}

const exact = (value: number): number => (Number.isSafeInteger(value) ? value : Number.NaN);

const ADDITION: Operation = {
  integers: (left, right) => left + right,
  scaled: (left, right, power) => exact(left + right) / power,
  decimals: (left, right, scale) => ({ units: left + right, scale }),
  floats: (left, right) => left + right,
};

const SUBTRACTION: Operation = {
  integers: (left, right) => left - right,
  scaled: (left, right, power) => exact(left - right) / power,
  decimals: (left, right, scale) => ({ units: left - right, scale }),
  floats: (left, right) => left - right,
};

const MULTIPLICATION: Operation = {
  integers: (left, right) => left * right,
  scaled: (left, right, power) => exact(left * right) / (power * power),
  decimals: (left, right, scale) => ({ units: left * right, scale: 2 * scale }),
  floats: (left, right) => left * right,
};

const DIVISION: Operation = {
  integers: (left, right) => (left - remainder(left, right)) / right,
  scaled: (left, right) => left / right,
  decimals(left, right) {
    const scale = right.toString().length + 40;
    return { units: (left * 10n ** BigInt(scale)) / right, scale };
  },
  floats: (left, right) => left / right,
};

const MODULO: Operation = {
  integers: remainder,
  scaled: (left, right, power) => smallRemainder(left, right) / power,
  decimals: (left, right, scale) => ({ units: remainder(left, right), scale }),
  floats: smallRemainder,
};

// Each function first tries safe integers, which is what templates mostly compute with.

export function add(left: Numeric, right: Numeric): Numeric {
  if (isSmall(left) && isSmall(right) && Number.isSafeInteger(left + right)) return left + right;
  return compute(ADDITION, left, right);
}

export function subtract(left: Numeric, right: Numeric): Numeric {
  if (isSmall(left) && isSmall(right) && Number.isSafeInteger(left - right)) return left - right;
  return compute(SUBTRACTION, left, right);
}

export function multiply(left: Numeric, right: Numeric): Numeric {
  if (isSmall(left) && isSmall(right) && Number.isSafeInteger(left * right)) return left * right + 0;
  return compute(MULTIPLICATION, left, right);
}

/** Integers round down. Dividing by a zero is an error only if both operands are integers. */
export function divide(left: Numeric, right: Numeric): Numeric {
  if (isSmall(left) && isSmall(right) && right !== 0) return Math.floor(left / right) + 0;
  if (right === 0 && isInteger(left)) throw divisionByZero();
  return compute(DIVISION, left, right);
}

/** The result has the sign of the divisor. */
export function modulo(left: Numeric, right: Numeric): Numeric {
  if (isSmall(left) && isSmall(right) && right !== 0) return smallRemainder(left, right);
  if (magnitude(right) === 0) throw divisionByZero();
  return compute(MODULO, left, right);
}

function isSmall(value: Numeric): value is number {
  return Number.isSafeInteger(value);
}

function compute(operation: Operation, leftOperand: Numeric, rightOperand: Numeric): Numeric {
  if (isInteger(leftOperand) && isInteger(rightOperand))
    return integer(operation.integers(BigInt(leftOperand), BigInt(rightOperand)));
  const left = magnitude(leftOperand);
  const right = magnitude(rightOperand);
  if (typeof left === "number" && typeof right === "number") {
    const leftPower = wholeFactor(left);
    const rightPower = wholeFactor(right);
    const power = Math.max(leftPower, rightPower);
    const whole = (value: number, own: number): number => exact(Math.round(value * own) * (power / own));
    const result = operation.scaled(whole(left, leftPower), whole(right, rightPower), power);
    if (!Number.isNaN(result)) return float(result);
  }
  if (!isOrdinary(left) || !isOrdinary(right)) return float(operation.floats(Number(left), Number(right)));
  const leftDecimal = toDecimal(left);
  const rightDecimal = toDecimal(right);
  const scale = Math.max(leftDecimal.scale, rightDecimal.scale);
  return float(toFloat(operation.decimals(unitsAt(leftDecimal, scale), unitsAt(rightDecimal, scale), scale)));
}

function isOrdinary(value: number | bigint): boolean {
  return typeof value === "bigint" || (Number.isFinite(value) && value !== 0);
}

function remainder(left: bigint, right: bigint): bigint {
  const rest = left % right;
  return rest !== 0n && rest < 0n !== right < 0n ? rest + right : rest;
}

function smallRemainder(left: number, right: number): number {
  const rest = left % right;
  return rest !== 0 && rest < 0 !== right < 0 ? rest + right : rest + 0;
}

function divisionByZero(): LiquidError {
  return new LiquidError("division-by-zero", "divided by 0");
}

/** The sum of all the terms, which is made a float only once, at the end. */
export function total(terms: readonly Numeric[], context: Context): Numeric {
  if (terms.every(isInteger) || !terms.every((term) => Number.isFinite(Number(magnitude(term)))))
    return terms.reduce((sum, term) => {
      if (typeof sum === "bigint") context.work(10_000);
      return add(sum, term);
    }, 0);
  let sum: Decimal = { units: 0n, scale: 0 };
  for (const term of terms) {
    const decimal = toDecimal(magnitude(term));
    const scale = Math.max(sum.scale, decimal.scale);
    sum = { units: unitsAt(sum, scale) + unitsAt(decimal, scale), scale };
    context.work(500);
  }
  return float(toFloat(sum));
}
