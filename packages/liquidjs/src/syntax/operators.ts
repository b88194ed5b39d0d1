import type { Context, MaybePromise, Operator } from "@decant/core";
import { after, isTime, plainValue, standardOperators } from "@decant/core/values";
import { settleIn } from "../render/render.js";
import { type Comparable, isComparable } from "../values/drop.js";
import { toHost } from "../values/host.js";

type Test = (left: number, right: number) => boolean;

/** For each operator: the method of a `Comparable` on its left, that of one on its right, and the plain test. */
const ORDERS: Readonly<Record<string, readonly [keyof Comparable, keyof Comparable, Test]>> = {
  "<": ["lt", "gt", (left, right) => left < right],
  ">": ["gt", "lt", (left, right) => left > right],
  "<=": ["leq", "geq", (left, right) => left <= right],
  ">=": ["geq", "leq", (left, right) => left >= right],
};

/** Ruby's operators, which also ask a `Comparable`, and order mixed types where Ruby would fail. */
export const operators: Operator[] = standardOperators.flatMap((operator): Operator[] => {
  const { name } = operator;
  const order = ORDERS[name];
  if (order) return [{ ...operator, overrides: true, apply: ordering(...order) }];
  return name === "==" || name === "!=" ? [{ ...operator, overrides: true, apply: equality(operator) }] : [];
});

function equality({ name, apply }: Operator): Operator["apply"] {
  return (left, right, context) => {
    const answer = ask(left, "equals", right, context) ?? ask(right, "equals", left, context);
    return answer === undefined ? apply(left, right, context) : after(answer, (same) => same === (name === "=="));
  };
}

function ordering(method: keyof Comparable, mirror: keyof Comparable, test: Test): Operator["apply"] {
  return (left, right, context) =>
    ask(left, method, right, context) ??
    ask(right, mirror, left, context) ??
    test(rank(left, context), rank(right, context));
}

function ask(
  value: unknown,
  method: keyof Comparable,
  other: unknown,
  context: Context,
): MaybePromise<boolean> | undefined {
  if (typeof value !== "object" || value === null) return undefined;
  if (!isComparable(value)) return undefined;
  return after(settleIn(context, value[method](toHost(other, context))), Boolean);
}

/** What JavaScript's `<` is given. Nil, lists and hashes have no order, as in Ruby. */
function rank(input: unknown, context: Context): number {
  const plain = plainValue(input);
  if (typeof plain === "string") context.work(plain.length);
  if (typeof plain !== "object") return plain as number;
  const value = Array.isArray(plain) ? plain : toHost(plain, context);
  return value !== plain || isTime(value) ? (value as number) : Number.NaN;
}
