// Conditions, loops and variables: the standard tags, in LiquidJS's syntax.
import { type Context, defineTag, type Expression, type Name, type Tag, type TagDefinition } from "@decant/core";
import { after, toText } from "@decant/core/values";
import { type Cycle, wrapped } from "../syntax/nodes.js";
import { adapted } from "./standard.js";

const VALUE = { markup: "JsValue" };
export const LAST = { markup: "Nothing", usage: "else", isLast: true };

const lenient = (value: Expression): Expression => wrapped("js-lenient", value);
const test = (value: Expression): Expression => wrapped("js-truth", lenient(value));

function conditions({ markup, branches }: Tag<Expression, Expression>): Partial<Tag> {
  return {
    markup: test(markup),
    branches: branches.map((branch) => (branch.name === "else" ? branch : { ...branch, markup: test(branch.markup) })),
  };
}

const cycle = defineTag<Cycle>({
  name: "cycle",
  description: "Prints the next of its values each time that it runs.",
  usage: "cycle group: value, value",
  markup: "JsCycle",
  lower({ markup: { group, values, spelling } }, ir) {
    const name = group ? ir.call(groupName, [ir.expression(group)]) : ir.constant(`values ${spelling}`);
    return ir.write(
      ir.call(nextValue, [name, ir.list(values.map((value) => ir.expression(wrapped("js-escaped", value))))]),
    );
  },
});

function groupName(group: unknown, context: Context): unknown {
  return after(toText(group, context), (name) => `group ${name}`);
}

const createPlaces = (): Map<string, number> => new Map();

function nextValue(name: string, values: readonly unknown[], context: Context): unknown {
  const places = context.state(createPlaces);
  if (!places.has(name)) context.retain(name.length);
  const place = places.get(name) ?? 0;
  places.set(name, place + 1 < values.length ? place + 1 : 0);
  return values[place];
}

export const controlTags: readonly TagDefinition[] = [
  adapted("if", { ...VALUE, branches: { elsif: VALUE, else: LAST } }, conditions),
  adapted("unless", { ...VALUE, branches: { elsif: VALUE, else: {} } }, conditions),
  adapted<Expression, Expression[]>(
    "case",
    { ...VALUE, branches: { when: { markup: "JsWhen" }, else: {} } },
    ({ markup, branches }) => ({
      markup: lenient(markup),
      branches: branches.map((branch) =>
        branch.name === "else"
          ? branch
          : { ...branch, markup: branch.markup.map((value) => (value.kind === "keyword" ? value : lenient(value))) },
      ),
    }),
  ),
  adapted("tablerow", { markup: "JsLoop" }),
  adapted<{ name: Name; value: Expression }>("assign", { markup: "JsAssignment" }, ({ markup }) => ({
    markup: { ...markup, value: lenient(markup.value) },
  })),
  adapted("capture", { markup: "JsCaptured" }),
  adapted("increment", { markup: "JsCaptured" }),
  adapted("decrement", { markup: "JsCaptured" }),
  adapted<Expression>("echo", { markup: "JsOptionalValue" }, ({ markup }) => ({
    markup: wrapped("js-escaped", markup),
  })),
  adapted("#", { markup: undefined }),
  cycle,
];
