import { type Context, defineTag, type Expression, type MaybePromise } from "@decant/core";
import { after, inspect, parseNumber } from "@decant/core/values";
import { rules } from "./cycle.ohm.js";

interface CycleMarkup {
  readonly group: Expression | undefined;
  readonly values: readonly Expression[];
}

export const cycle = defineTag<CycleMarkup>({
  name: "cycle",
  description:
    "Prints the next of its values each time. Tags with the same group, or the same literal values, share their place.",
  usage: "cycle group: value, value",
  example: ["{% for n in (1..3) %}{% cycle 'odd', 'even' %} {% endfor %}", "odd even odd "],
  grammar: {
    rules,
    actions: {
      CycleValues: (_match, group: Expression | undefined, values: Expression[]): CycleMarkup => ({
        group,
        values,
      }),
      CycleGroup: (_match, group: Expression) => group,
      laxNamedCycle: (_match, group: Expression, _spaces, _colon, values: Expression[]): CycleMarkup => ({
        group,
        values,
      }),
      laxUnnamedCycle: (_match, _fragment, values: Expression[]): CycleMarkup => ({
        group: undefined,
        values,
      }),
      laxCycleGroup: (match) => match.read("laxExpression"),
      laxCycleList: (_match, values: (Expression | undefined)[]) => values.filter((value) => value && !isNil(value)),
      laxCyclePiece: (match) => match.read("laxCycleValue"),
      laxCycleValue: (_match, value: Expression | undefined) => value,
    },
  },
  markup: { rule: "CycleValues", strict: "laxCycleValues", lax: "laxCycleValues" },
  lower({ markup: { group, values } }, ir) {
    const key = group ? ir.call(groupKey, [ir.expression(group)]) : ir.constant(implicitKey(values));
    return ir.let(undefined, ir.call(advance, [key, ir.constant(values.length)]), (place) =>
      ir.branch(
        values.map((value, index) => ({
          condition: ir.call(Object.is, [place, ir.constant(index)]),
          body: ir.output(ir.expression(value)),
        })),
      ),
    );
  },
});

function isNil(node: Expression): boolean {
  return node.kind === "literal" && node.value === null;
}

function groupKey(group: unknown, context: Context): MaybePromise<string> {
  return typeof group === "string" ? group : after(inspect(group, context), (text) => `\0${text}`);
}

/** A list of literals is its own key. A list with a variable in it shares its place with no other tag. */
function implicitKey(values: readonly Expression[]): unknown {
  const texts = values.map(literalText);
  return texts.includes(undefined) ? values : `[${texts.join(", ")}]`;
}

function literalText(node: Expression): string | undefined {
  if (node.kind === "literal") return isNil(node) ? "nil" : JSON.stringify(node.value);
  if (node.kind === "keyword") return '""';
  if (node.kind === "number") return String(parseNumber(node.text));
  const bounds = node.kind === "range" ? [literalText(node.first), literalText(node.last)] : [undefined];
  return bounds.includes(undefined) ? undefined : bounds.join("..");
}

function places(): Map<unknown, number> {
  return new Map();
}

function advance(key: unknown, length: number, context: Context): number {
  const state = context.state(places);
  const place = state.get(key);
  // The template chooses the keys, and the scope keeps every one.
  if (place === undefined) context.retain(typeof key === "string" ? key.length + 64 : 64);
  state.set(key, (place ?? 0) + 1 < length ? (place ?? 0) + 1 : 0);
  return place ?? 0;
}
