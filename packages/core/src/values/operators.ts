import { LiquidError } from "../errors/liquid-error.js";
import type { Context } from "../render/context.js";
import { adopt } from "./adopt.js";
import { isTruthy, plainValue } from "./drop.js";
import { equals } from "./equality.js";
import { isHash } from "./hash.js";
import { asCollection } from "./iterable.js";
import { after, findIndex, type MaybePromise } from "./maybe-promise.js";
import { isNumeric, magnitude } from "./number.js";
import { compare, orderedType } from "./order.js";
import { member } from "./property.js";
import { Range } from "./range.js";
import { indexOfText } from "./search.js";
import { Sentinel } from "./sentinel.js";
import { toText } from "./text.js";

/** The meaning of a comparator. The grammar's `comparator` rule says how it is spelled. */
export interface Operator {
  readonly name: string;
  readonly description: string;
  /** Replace the operator of this name that core or another plugin defines. */
  readonly overrides?: boolean;
  /** Must be free of side effects. */
  apply(left: unknown, right: unknown, context: Context): MaybePromise<boolean>;
  /** @internal The JavaScript operator that gives the same result for two numbers. */
  readonly forNumbers?: "===" | "!==" | "<" | ">" | "<=" | ">=";
}

/** The operators of standard Liquid, for plugins that build on them. */
export const standardOperators: readonly Operator[] = [
  { name: "==", description: "Equals.", apply: equals, forNumbers: "===" },
  { name: "!=", description: "Does not equal.", apply: differs, forNumbers: "!==" },
  { name: "<>", description: "Does not equal.", apply: differs, forNumbers: "!==" },
  {
    name: "<",
    description: "Less than.",
    apply: (left, right, context) => order(left, right, context) < 0,
    forNumbers: "<",
  },
  {
    name: ">",
    description: "Greater than.",
    apply: (left, right, context) => order(left, right, context) > 0,
    forNumbers: ">",
  },
  {
    name: "<=",
    description: "At most.",
    apply: (left, right, context) => order(left, right, context) <= 0,
    forNumbers: "<=",
  },
  {
    name: ">=",
    description: "At least.",
    apply: (left, right, context) => order(left, right, context) >= 0,
    forNumbers: ">=",
  },
  { name: "contains", description: "Has the substring, item or key.", apply: contains },
];

function differs(left: unknown, right: unknown, context: Context): MaybePromise<boolean> {
  const same = equals(left, right, context);
  return typeof same === "boolean" ? !same : same.then((settled) => !settled);
}

/** NaN, which fails every comparison, where a side has no order at all. Mixed types are an error. */
function order(leftInput: unknown, rightInput: unknown, context: Context): number {
  if (typeof leftInput === "number" && typeof rightInput === "number")
    return leftInput === rightInput ? 0 : leftInput - rightInput;
  const left = plainValue(leftInput);
  const right = plainValue(rightInput);
  if (typeof left === "string") context.work(left.length);
  const result = compare(left, right);
  if (result !== undefined) return result;
  const leftType = orderedType(left);
  const rightType = orderedType(right);
  if (!leftType || !rightType || leftType === rightType || (isNumeric(left) && isNumeric(right))) return Number.NaN;
  const other = isNumeric(right) && typeof right !== "bigint" ? toText(right, context) : rightType;
  throw new LiquidError("invalid-argument", `comparison of ${leftType} with ${other} failed`);
}

function contains(leftInput: unknown, rightInput: unknown, context: Context): MaybePromise<boolean> {
  const left = plainValue(leftInput);
  const right = plainValue(rightInput);
  if (!isTruthy(right)) return false;
  if (typeof left === "string") {
    context.work(left.length);
    return typeof right === "string"
      ? indexOfText(left, right, 0, context) !== -1
      : after(toText(right, context), (text) => indexOfText(left, text, 0, context) !== -1);
  }
  if (right instanceof Sentinel) return false;
  if (Array.isArray(left)) {
    context.work(left.length * 8);
    const isMatch = (item: unknown): unknown =>
      after(adopt(item, context), (adopted) => equals(adopted, right, context));
    return after(findIndex(left, isMatch), (index) => index !== -1);
  }
  const collection = asCollection(left, context);
  if (collection) return after(collection.fetch(context), (items) => contains(items, right, context));
  if (left instanceof Range) return isNumeric(right) && left.first <= magnitude(right) && magnitude(right) <= left.last;
  return isHash(left) && after(member(left, right, context), (value) => value !== undefined);
}
