import type { ValueType } from "../environment/filter.js";
import { sizeOf } from "../render/budget.js";
import type { Context } from "../render/context.js";
import { Collection } from "../values/collection.js";
import { isTruthy } from "../values/drop.js";
import { toList } from "../values/list.js";
import { BIGINT_WORK, numberText } from "../values/number.js";
import { toText } from "../values/text.js";
import { toInteger, toNumber } from "../values/to-number.js";
import type { Conversion, Operand } from "./ir.js";

/** How a value becomes a filter's operand of each type. Reading a large value is charged here. */
export const CONVERSIONS: Readonly<Record<ValueType, Conversion>> = {
  any: { convert: weigh, passes: "short text" },
  string: {
    convert: (value, context) =>
      typeof value === "number" ? numberText(value) : toText(weigh(value, context), context),
    passes: "short text",
  },
  number: { convert: toNumber, passes: "number" },
  integer: { convert: (value, context) => clamp(toInteger(value, context)) },
  boolean: { convert: isTruthy },
  list: { convert: toList },
  collection: { convert: (value, context) => (value instanceof Collection ? value : toList(value, context)) },
};

/** Converts when lowering if the operand is a constant that needs no more than that. A failure is reported `at`. */
export function converted(value: Operand, type: ValueType, at: number): Operand {
  if (value.type === "constant") {
    const constant = value.value;
    const isShortText = typeof constant === "string" && constant.length < 256;
    if (type === "any" && (isShortText || typeof constant !== "string")) return value;
    if (
      type === "string"
        ? isShortText
        : type === "number"
          ? typeof constant === "number"
          : type === "integer" && Number.isSafeInteger(constant)
    ) {
      return value;
    }
  }
  const conversion = CONVERSIONS[type];
  const convert: Conversion["convert"] = (operand, context) => {
    context.at = at;
    return conversion.convert(operand, context);
  };
  return { type: "convert", value, conversion: { ...conversion, convert } };
}

function weigh(value: unknown, context: Context): unknown {
  if (typeof value !== "number") context.work(typeof value === "bigint" ? BIGINT_WORK : sizeOf(value));
  return value;
}

function clamp(value: number | bigint): number {
  return typeof value === "number" ? value : value < 0 ? Number.MIN_SAFE_INTEGER : Number.MAX_SAFE_INTEGER;
}
