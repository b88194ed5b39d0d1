// Ruby Liquid computes with the decimal that a float prints as, and makes the result a float again.
// That is why `0.1 | plus: 0.2` is 0.3.

/** `units` times ten to the power of minus `scale`. */
export interface Decimal {
  readonly units: bigint;
  readonly scale: number;
}

export function toDecimal(value: number | bigint): Decimal {
  if (typeof value === "bigint") return { units: value, scale: 0 };
  const [mantissa = "", exponent = "0"] = String(value).split("e");
  const [whole = "", fraction = ""] = mantissa.split(".");
  return { units: BigInt(whole + fraction), scale: fraction.length - Number(exponent) };
}

/** The nearest float. */
export function toFloat({ units, scale }: Decimal): number {
  return Number(`${units}e${-scale}`);
}

/** The units of the decimal at a scale that is no smaller than its own. */
export function unitsAt({ units, scale }: Decimal, finerScale: number): bigint {
  return units * 10n ** BigInt(finerScale - scale);
}

/** Halves round away from zero. The result has the given scale, or its own if that is smaller. */
export function roundDecimal(decimal: Decimal, scale: number): Decimal {
  const dropped = decimal.scale - scale;
  if (dropped <= 0) return decimal;
  if (dropped > decimal.units.toString().length) return { units: 0n, scale: 0 };
  const divisor = 10n ** BigInt(dropped);
  const half = decimal.units < 0n ? -divisor / 2n : divisor / 2n;
  return { units: (decimal.units + half) / divisor, scale };
}

const POWERS = [1, 10, 100, 1e3, 1e4, 1e5, 1e6];

/**
 * The smallest of the first powers of ten that makes the number a whole one of at most 15 digits,
 * or 0. Such numbers are exact as floats, so most arithmetic can do without bigints.
 */
export function wholeFactor(value: number): number {
  for (const power of POWERS) {
    const scaled = Math.round(value * power);
    if (scaled / power === value) return Math.abs(scaled) < 1e15 ? power : 0;
  }
  return 0;
}
