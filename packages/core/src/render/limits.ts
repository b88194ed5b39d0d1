import { type ErrorDetails, type LimitCode, LiquidError } from "../errors/liquid-error.js";

/** `Infinity` lifts a limit. The last six are shared by a template and all its partials. */
export interface Limits {
  /** UTF-8 bytes in one template. */
  readonly templateSize: number;
  /** Depth of blocks in one template, and of brackets in one expression. */
  readonly nesting: number;
  /** Depth of partials that call partials. */
  readonly partialDepth: number;
  /** Turns of all loops, plus calls of partials. */
  readonly iterations: number;
  /** Size of all the values that variables hold at one time. A character is 1, and an array item 8. */
  readonly namespace: number;
  /** UTF-8 bytes of output. */
  readonly output: number;
  /** Size of all the text and arrays that are made, in the units of `namespace`. */
  readonly allocation: number;
  /** Milliseconds of rendering. Time spent waiting for the host does not count. */
  readonly time: number;
}

export const DEFAULT_LIMITS: Limits = {
  templateSize: 20_000_000,
  nesting: 100,
  partialDepth: 100,
  iterations: 50_000_000,
  namespace: 100_000_000,
  output: 150_000_000,
  allocation: 100_000_000,
  time: 30_000,
};

/** Limits for templates that strangers write. They leave room for a page or an email. */
export const untrusted: Limits = Object.freeze({
  templateSize: 256_000,
  nesting: 30,
  partialDepth: 10,
  iterations: 100_000,
  namespace: 1_000_000,
  output: 2_000_000,
  allocation: 5_000_000,
  time: 1_000,
});

const VIOLATIONS: Record<keyof Limits, readonly [LimitCode, string]> = {
  templateSize: ["template-size-limit", "Template too large"],
  nesting: ["nesting-limit", "Nesting too deep"],
  partialDepth: ["partial-depth-limit", "Nesting too deep"],
  iterations: ["iteration-limit", "Too many loop iterations"],
  namespace: ["namespace-limit", "Variables hold too much"],
  output: ["output-limit", "Output too large"],
  allocation: ["allocation-limit", "Too much memory allocated"],
  time: ["time-limit", "Rendering took too long"],
};

export function limitError(limit: keyof Limits, value: number, place?: ErrorDetails): LiquidError {
  const [code, reason] = VIOLATIONS[limit];
  return new LiquidError(code, reason, { hint: `The ${limit} limit is ${value}.`, ...place });
}

export function withLimits(base: Limits, changes: Partial<Limits>): Limits {
  const limits: Record<keyof Limits, number> = Object.assign({}, base);
  for (const [name, value] of Object.entries(changes)) {
    if (value === undefined) continue;
    if (!Object.hasOwn(base, name)) {
      throw new LiquidError("configuration", `Unknown limit '${name}'`, {
        hint: `The limits are ${Object.keys(base).join(", ")}.`,
      });
    }
    if (typeof value !== "number" || !(value >= 0)) {
      throw new LiquidError("configuration", `The ${name} limit must be a number of 0 or more, or Infinity`);
    }
    limits[name as keyof Limits] = value;
  }
  return Object.freeze(limits);
}
