// A call of a closure that the JavaScript engine cannot predict costs more than most operands do.
// So the common operands are records of one shape, which `read` works off with direct calls. The hot
// paths compare with `undefined` and `true`, since testing a value of unknown type for truth is slower.

import type { Conversion, Operand } from "../lower/ir.js";
import { SMALL } from "../render/budget.js";
import type { Context } from "../render/context.js";
import { resolveSlot } from "../render/variables.js";
import { lengthOf } from "../values/characters.js";
import { COMMANDS, member, property } from "../values/property.js";
import { later } from "./continuation.js";
import { type Compute, computation } from "./operands.js";

/** A value from a constant, a slot or a closure, then the names to follow from it, then a conversion. */
export interface Reader {
  readonly constant: unknown;
  /** Or -1. */
  readonly slot: number;
  readonly isVariable: boolean;
  readonly compute: Compute | undefined;
  readonly names: readonly string[];
  readonly hasCommand: boolean;
  readonly conversion: Conversion | undefined;
  readonly at: number;
}

const NO_NAMES: readonly string[] = [];

export function reader(operand: Operand): Reader {
  let source = operand;
  let conversion: Conversion | undefined;
  let names = NO_NAMES;
  let at = -1;
  if (source.type === "convert") {
    conversion = source.conversion;
    source = source.value;
  }
  if (source.type === "path" && source.keys.every((key) => typeof key === "string")) {
    names = source.keys;
    at = source.at;
    source = source.object;
  }
  const slot = source.type === "slot" || source.type === "variable" ? source.slot : -1;
  return {
    constant: source.type === "constant" ? source.value : undefined,
    slot,
    isVariable: source.type === "variable",
    compute:
      source.type === "constant" || source.type === "slot" || source.type === "variable"
        ? undefined
        : computation(source),
    names,
    hasCommand: names.some(isCommand),
    conversion,
    at: source.type === "variable" ? source.at : at,
  };
}

function isCommand(name: string): boolean {
  return COMMANDS.has(name);
}

/** The operand's value, or a promise of it. */
export function read(reader: Reader, context: Context): unknown {
  let value: unknown;
  if (reader.slot >= 0) {
    value = context.slots[reader.slot];
    if (value === undefined && reader.isVariable) {
      context.at = reader.at;
      value = resolveSlot(context, reader.slot);
    }
  } else value = reader.compute === undefined ? reader.constant : reader.compute(context);
  if (reader.names !== NO_NAMES) return follow(value, 0, reader, context);
  return reader.conversion === undefined ? value : convert(value, reader.conversion, context);
}

function follow(start: unknown, from: number, reader: Reader, context: Context): unknown {
  const { names, conversion } = reader;
  let value = start;
  context.at = reader.at;
  for (let index = from; index < names.length; index++) {
    if (value instanceof Promise) return later(value, follow, index, reader, context);
    const name = names[index] as string;
    value = reader.hasCommand === true ? property(value, name, context) : member(value, name, context);
  }
  return conversion === undefined ? value : convert(value, conversion, context);
}

/** Converts a value, or a promise of one. */
export function convert(value: unknown, conversion: Conversion, context: Context): unknown {
  if (typeof value === "string") {
    if (conversion.passes === "short text" && lengthOf(value) <= SMALL) return value;
  } else if (typeof value === "number") {
    if (conversion.passes === "number") return value;
  } else if (value instanceof Promise) return later(value, convert, conversion, context);
  return conversion.convert(value, context);
}

/** Fills the array from the index on. The readers' values go in its last places. */
export function readAll(
  readers: readonly Reader[],
  values: unknown[],
  from: number,
  context: Context,
): unknown[] | Promise<unknown[]> {
  const offset = values.length - readers.length;
  for (let index = from; index < values.length; index++) {
    const value = read(readers[index - offset] as Reader, context);
    if (value instanceof Promise) return later(value, resumeReading, readers, values, index, context);
    values[index] = value;
  }
  return values;
}

function resumeReading(
  value: unknown,
  readers: readonly Reader[],
  values: unknown[],
  index: number,
  context: Context,
): unknown {
  values[index] = value;
  return readAll(readers, values, index + 1, context);
}

/** `host(...values, context)`, which is slow when written that way. */
export function callWith(
  host: (...parameters: unknown[]) => unknown,
  values: readonly unknown[],
  context: Context,
): unknown {
  switch (values.length) {
    case 1:
      return host(values[0], context);
    case 2:
      return host(values[0], values[1], context);
    case 3:
      return host(values[0], values[1], values[2], context);
    case 4:
      return host(values[0], values[1], values[2], values[3], context);
    default:
      return host(...values, context);
  }
}

/** Hands the operand's value to `next`, at once or when it has settled. */
export function following<Result>(
  operand: Operand,
  next: (value: unknown, context: Context) => Result,
): (context: Context) => Result {
  const source = reader(operand);
  return (context) => {
    const value = read(source, context);
    return value instanceof Promise ? (later(value, next, context) as Result) : next(value, context);
  };
}
