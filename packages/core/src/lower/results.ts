// What a filter returns comes in through here, to be adopted and charged.
import { SMALL, sizeOf } from "../render/budget.js";
import type { Context } from "../render/context.js";
import { adopt } from "../values/adopt.js";
import { SafeString } from "../values/safe-string.js";

/** What JavaScript keeps for a concatenation, however little it adds. */
const LEAST_GROWTH = 32;

export function acceptResult(result: unknown, input: unknown, context: Context): unknown {
  if (result === input || typeof result === "boolean") return result;
  if (Array.isArray(result) && result.constructor === Array) return charge(result, 0, context);
  const value = adopt(result, context);
  const inputSize = Array.isArray(input) ? 0 : sizeOf(input);
  return charge(inputSize <= SMALL ? value : detached(value, inputSize), 0, context);
}

export function acceptGrowth(result: unknown, input: unknown, context: Context): unknown {
  return charge(adopt(result, context), sizeOf(input), context);
}

/** A slice keeps the whole of its text alive. One that is much shorter becomes a copy. */
function detached(value: unknown, inputSize: number): unknown {
  if (sizeOf(value) * 2 > inputSize) return value;
  if (value instanceof SafeString) return new SafeString(copy(value.valueOf()));
  return typeof value === "string" ? copy(value) : value;
}

function copy(text: string): string {
  return ` ${text}`.slice(1);
}

function charge(value: unknown, shared: number, context: Context): unknown {
  if (value instanceof Promise) return value.then((settled) => charge(settled, shared, context));
  const { budget } = context.run;
  const size = sizeOf(value);
  if (size <= budget.free) return value;
  budget.reserve(size);
  budget.deduct(Math.max(LEAST_GROWTH, size - shared));
  return value;
}
