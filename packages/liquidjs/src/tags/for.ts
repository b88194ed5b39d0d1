import { type Context, defineExpression, type Expression, type Tag, type TagDefinition } from "@decant/core";
import { after, type Sequence, toInteger, toSequence } from "@decant/core/values";
import type { Liquid } from "../liquid.js";
import { type Arranged, bareName, type Loop } from "../syntax/nodes.js";
import { LAST } from "./control.js";
import { adapted } from "./standard.js";

const USUAL_ORDER = ["offset", "limit", "reversed"];

export function forTag({ options }: Liquid): TagDefinition {
  return adapted("for", { markup: "JsLoop", branches: { else: LAST } }, ({ markup }: Tag<Loop>) => ({
    markup: standardMarkup(options.orderedFilterParameters ? inWrittenOrder(markup) : markup),
  }));
}

function standardMarkup(loop: Loop): object {
  const option = (name: string): Expression | undefined =>
    loop.options.findLast((each) => each.name.value === name)?.value;
  const offset = option("offset");
  return {
    ...loop,
    isReversed: option("reversed") !== undefined,
    limit: option("limit"),
    offset: bareName(offset) === "continue" ? "continue" : offset,
  };
}

function inWrittenOrder(loop: Loop): Loop {
  const options = loop.options.filter(({ name }) => USUAL_ORDER.includes(name.value));
  const places = options.map(({ name }) => USUAL_ORDER.indexOf(name.value));
  const isUsual = places.every((place, index) => place >= (places[index - 1] ?? 0));
  if (isUsual || options.some(({ value }) => bareName(value) === "continue")) return loop;
  const { collection } = loop;
  const { start, end } = collection;
  return { ...loop, options: [], collection: { kind: "js-arranged", collection, options, start, end } };
}

export const arranged = defineExpression<Arranged>({
  name: "js-arranged",
  lower: ({ collection, options }, ir) =>
    options.reduce(
      (items, { name, value }) => ir.call(arrange, [items, ir.constant(name.value), ir.expression(value)]),
      ir.expression(collection),
    ),
});

function arrange(collection: unknown, option: string, value: unknown, context: Context): unknown {
  const count =
    option === "reversed" || value === null || value === undefined ? undefined : Number(toInteger(value, context));
  const part = toSequence(collection, context, option === "offset" ? count : 0, option === "limit" ? count : undefined);
  return after(part, (items: Sequence = []) => {
    const { length } = items;
    context.allocateItems(length);
    context.work(16 * length);
    return Array.from({ length }, (_, index) => items.at(option === "reversed" ? length - 1 - index : index));
  });
}
