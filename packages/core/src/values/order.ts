import { compareText } from "./characters.js";
import { plainValue } from "./drop.js";
import { isInteger, isNumeric, magnitude } from "./number.js";
import { epochMilliseconds, isTime } from "./time.js";

/**
 * Ruby's `<=>` for numbers, text and times: negative if `left` comes first, and `undefined` if the
 * two have no order.
 */
export function compare(leftInput: unknown, rightInput: unknown): number | undefined {
  if (typeof leftInput === "number" && typeof rightInput === "number") return compareMagnitudes(leftInput, rightInput);
  const left = plainValue(leftInput);
  const right = plainValue(rightInput);
  if (typeof left === "string") return typeof right === "string" ? compareText(left, right) : undefined;
  if (isNumeric(left)) return isNumeric(right) ? compareMagnitudes(magnitude(left), magnitude(right)) : undefined;
  if (isTime(left) && isTime(right)) return compareMagnitudes(epochMilliseconds(left), epochMilliseconds(right));
  return undefined;
}

function compareMagnitudes(left: number | bigint, right: number | bigint): number | undefined {
  if (left < right) return -1;
  if (left > right) return 1;
  return left >= right ? 0 : undefined;
}

/** The name of the Ruby class of a value that `<` and its kin accept, or `undefined` for any other. */
export function orderedType(value: unknown): "String" | "Integer" | "Float" | "Time" | undefined {
  if (typeof value === "string") return "String";
  if (isNumeric(value)) return isInteger(value) ? "Integer" : "Float";
  return isTime(value) ? "Time" : undefined;
}
