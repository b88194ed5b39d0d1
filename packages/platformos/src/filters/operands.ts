// The filters of platformOS refuse an operand of the wrong kind, where standard ones convert it. Nil counts as empty.
import { type Context, LiquidError, type MaybePromise, type Parameter } from "@decant/core";
import {
  adopt,
  after,
  asCollection,
  type Hash,
  isHash,
  isInteger,
  isNumeric,
  isTime,
  mapEach,
  plainValue,
  Range,
  toList,
} from "@decant/core/values";
import { CalendarDate } from "./time/calendar-date.js";

export function invalid(reason: string): LiquidError {
  return new LiquidError("invalid-argument", reason);
}

/** Shortens a template's text for use in a message. */
export function quoted(text: string): string {
  return `'${text.length > 60 ? `${text.slice(0, 59)}…` : text}'`;
}

/** A library's failure on a template's data is the template's fault, and no fault of the host. */
export function refusal(what: string, error: unknown): LiquidError {
  if (error instanceof LiquidError) return error;
  const reason = error instanceof Error ? (error.message.split("\n", 1)[0] as string).slice(0, 200) : String(error);
  return new LiquidError("invalid-argument", `${what}: ${reason}`, { cause: error });
}

export function isNil(value: unknown): boolean {
  return (plainValue(value) ?? null) === null;
}

/** The name of the value's class in Ruby. */
export function typeName(input: unknown): string {
  if (input instanceof CalendarDate) return "Date";
  const value = plainValue(input) ?? null;
  if (value === null) return "NilClass";
  if (typeof value === "string") return "String";
  if (typeof value === "boolean") return value ? "TrueClass" : "FalseClass";
  if (isNumeric(value)) return isInteger(value) ? "Integer" : "Float";
  if (isTime(value)) return "Time";
  if (value instanceof Range) return "Range";
  if (Array.isArray(value)) return "Array";
  return isHash(value) ? "Hash" : "Object";
}

export function wrongType(expected: string, value: unknown): LiquidError {
  return invalid(`Expected ${expected}, but got ${typeName(value)}`);
}

/** A new array of the items, adopted. Unlike the type `list`, it leaves inner arrays as they are. */
export function itemsOf(input: unknown, context: Context): MaybePromise<unknown[]> {
  const value = plainValue(input) ?? [];
  if (Array.isArray(value)) {
    context.reserveItems(value.length);
    context.work(16 * value.length);
    return mapEach(value, (item) => adopt(item, context));
  }
  if (value instanceof Range || asCollection(value, context))
    return after(toList(value, context), (items) => [...items]);
  throw wrongType("an array", value);
}

export function hashOf(input: unknown): Hash {
  const value = plainValue(input) ?? {};
  if (isHash(value)) return value;
  throw wrongType("a hash", value);
}

/** Options arrive as one hash, whether a template writes a hash or named arguments. */
export function optionsParameter(keys: Readonly<Record<string, Parameter["type"]>>, name = "options") {
  const documented: Parameter[] = Object.entries(keys).map(([key, type]) => ({ name: key, type, optional: true }));
  return { name, type: "any", optional: true, keys: documented } as const;
}
