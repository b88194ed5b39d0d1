import type { Context } from "@decant/core";
import { epochMilliseconds, isNumeric, isTime, magnitude, plainValue } from "@decant/core/values";
import { invalid, quoted, wrongType } from "../operands.js";

/** Arithmetic takes more than linear time in the digits. */
const MOST_DIGITS = 2000;

const SPELLING = /^\s*([+-]?)(\d*)(?:\.(\d+))?(?:e([+-]?\d{1,3}))?/i;

/** Whether to round away from zero. `excess` is how the dropped part compares with one half. */
type Rounding = (excess: number, isNegative: boolean, isOdd: boolean) => boolean;

const halfEven: Rounding = (excess, _isNegative, isOdd) => excess > 0 || (excess === 0 && isOdd);

const ROUNDINGS = new Map<string, Rounding>([
  ["up", () => true],
  ["down", () => false],
  ["truncate", () => false],
  ["ceiling", (_excess, isNegative) => !isNegative],
  ["floor", (_excess, isNegative) => isNegative],
  ["half_up", (excess) => excess >= 0],
  ["default", (excess) => excess >= 0],
  ["half_down", (excess) => excess > 0],
  ["half_even", halfEven],
  ["banker", halfEven],
]);

/** An exact number: `units` divided by ten to the power of `scale`. */
export class Decimal {
  constructor(
    readonly units: bigint,
    readonly scale = 0,
  ) {}

  /** A float counts as its shortest digits, and text as the number that it starts with, or 0. */
  static of(input: unknown, context: Context): Decimal {
    const value = plainValue(input) ?? 0;
    if (isTime(value)) return new Decimal(BigInt(epochMilliseconds(value) || 0), 3);
    if (typeof value !== "string" && !isNumeric(value)) throw wrongType("a number", value);
    const text = String(typeof value === "string" ? value : magnitude(value));
    const [, sign, whole = "", fraction = "", exponent = 0] = SPELLING.exec(text) ?? [];
    if (whole.length + fraction.length > MOST_DIGITS) throw invalid(`A number can have ${MOST_DIGITS} digits at most`);
    context.work(1000 + 100 * text.length);
    return new Decimal(BigInt(`${sign}0${whole}${fraction}`), fraction.length - Number(exponent));
  }

  /** The value that a finite float really has. */
  static exactly(float: number): Decimal {
    let [scaled, scale] = [float, 0];
    for (; !Number.isInteger(scaled); scale++) scaled *= 2;
    return new Decimal(BigInt(scaled) * 5n ** BigInt(scale), scale);
  }

  get isNegative(): boolean {
    return this.units < 0n;
  }

  /** The power of ten of the first digit. */
  get exponent(): number {
    return this.units === 0n ? 0 : this.#size.toString().length - 1 - this.scale;
  }

  get #size(): bigint {
    return this.isNegative ? -this.units : this.units;
  }

  times(factor: bigint, scale = 0): Decimal {
    return new Decimal(this.units * factor, this.scale + scale);
  }

  /** With exactly so many places after the point. */
  rounded(places: number, mode = "half_up"): Decimal {
    const rounding = ROUNDINGS.get(mode);
    if (!rounding) throw invalid(`Unknown rounding mode ${quoted(mode)}`);
    if (Math.abs(places) > MOST_DIGITS) throw invalid(`A number can have ${MOST_DIGITS} places at most`);
    if (places >= this.scale) return this.times(10n ** BigInt(places - this.scale), places - this.scale);
    const step = 10n ** BigInt(this.scale - places);
    const [kept, dropped] = [this.#size / step, this.#size % step];
    const isRaised = dropped > 0n && rounding(Number(2n * dropped - step), this.isNegative, kept % 2n === 1n);
    return new Decimal((isRaised ? kept + 1n : kept) * (this.isNegative ? -1n : 1n), places);
  }

  /** The digits before and after the point, without a sign. */
  digits(): [whole: string, fraction: string] {
    if (this.scale <= 0) return [(this.#size * 10n ** BigInt(-this.scale)).toString(), ""];
    const all = this.#size.toString().padStart(this.scale + 1, "0");
    return [all.slice(0, -this.scale), all.slice(-this.scale)];
  }

  toNumber(): number {
    return Number(`${this.units}e${-this.scale}`);
  }
}

/** Puts the delimiter between groups of three digits. */
export function delimited(digits: string, delimiter: string, context: Context): string {
  context.reserve((digits.length / 3) * delimiter.length);
  const head = digits.length % 3 || 3;
  return digits.slice(0, head) + digits.slice(head).replace(/.../g, (group) => delimiter + group);
}

export function withoutTrailingZeros(digits: string): string {
  let end = digits.length;
  while (digits[end - 1] === "0") end--;
  return digits.slice(0, end);
}
