import { LiquidError } from "@decant/core";

/** The index of the form for a count. */
export type PluralRule = (count: number) => number;

type Operation = (left: number, right: number) => number;

/** C's binary operators, from the loosest to the tightest. */
const LEVELS: readonly Readonly<Record<string, Operation>>[] = [
  { "||": (left, right) => Number(left !== 0 || right !== 0) },
  { "&&": (left, right) => Number(left !== 0 && right !== 0) },
  { "==": (left, right) => Number(left === right), "!=": (left, right) => Number(left !== right) },
  {
    "<": (left, right) => Number(left < right),
    ">": (left, right) => Number(left > right),
    "<=": (left, right) => Number(left <= right),
    ">=": (left, right) => Number(left >= right),
  },
  { "+": (left, right) => left + right, "-": (left, right) => left - right },
  {
    "*": (left, right) => left * right,
    "/": (left, right) => Math.trunc(left / right),
    "%": (left, right) => left % right,
  },
];

/** Reads the value of a `Plural-Forms` header, such as `nplurals=2; plural=n != 1;`, into closures. */
export function parsePluralForms(header: string): PluralRule {
  const tokens = (/\bplural\s*=([^;]{1,1000})(?:;|$)/.exec(header)?.[1] ?? "").match(/\d+|[|&]{2}|[<>=!]=|\S/g) ?? [];
  let next = 0;
  const take = (token: string): boolean => tokens[next] === token && ++next > 0;
  const fail = (): never => {
    throw new LiquidError(
      "invalid-data",
      `Invalid Plural-Forms: ${tokens[next] ? `unexpected '${tokens[next]}'` : "the rule ends early"} in '${header.slice(0, 200)}'`,
    );
  };

  function conditional(): PluralRule {
    const test = binary(0);
    if (!take("?")) return test;
    const yes = conditional();
    const no = take(":") ? conditional() : fail();
    return (count) => (test(count) ? yes(count) : no(count));
  }

  function binary(level: number): PluralRule {
    const operations = LEVELS[level];
    if (!operations) return operand();
    let rule = binary(level + 1);
    while (Object.hasOwn(operations, tokens[next] ?? "")) {
      const [left, operation, right] = [rule, operations[tokens[next++] as string] as Operation, binary(level + 1)];
      rule = (count) => operation(left(count), right(count));
    }
    return rule;
  }

  function operand(): PluralRule {
    if (take("n")) return (count) => count;
    if (take("!")) {
      const negated = operand();
      return (count) => Number(!negated(count));
    }
    if (take("(")) {
      const inner = conditional();
      return take(")") ? inner : fail();
    }
    const value = /^\d/.test(tokens[next] ?? "") ? Number(tokens[next++]) : fail();
    return () => value;
  }

  const rule = conditional();
  return next === tokens.length ? rule : fail();
}
