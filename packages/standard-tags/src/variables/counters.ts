import { type Context, defineTag, type Name } from "@decant/core";
import { stripEnd } from "@decant/core/values";
import { rules } from "./counters.ohm.js";

const counterSyntax = {
  grammar: {
    rules,
    actions: {
      laxCounterName: ({ start }: { start: number }, text: string): Name => {
        const value = stripEnd(text);
        return { kind: "name", value, start, end: start + value.length };
      },
    },
  },
  markup: { rule: "CounterName", strict: "laxCounterName", lax: "laxCounterName" },
  scope: ({ markup }: { markup: Name }) => ({ assigns: [markup] }),
};

export const increment = defineTag<Name>({
  name: "increment",
  description:
    "Prints a counter that starts at 0, and then adds 1 to it. An assigned variable of the same name is left alone.",
  usage: "increment name",
  example: ["{% increment n %} {% increment n %}", "0 1"],
  ...counterSyntax,
  lower: ({ markup }, ir) => ir.write(ir.call(countUp, [ir.constant(markup.value)])),
});

export const decrement = defineTag<Name>({
  name: "decrement",
  description:
    "Subtracts 1 from a counter that starts at 0, and then prints it. It shares its counters with `increment`.",
  usage: "decrement name",
  example: ["{% decrement n %} {% decrement n %}", "-1 -2"],
  ...counterSyntax,
  lower: ({ markup }, ir) => ir.write(ir.call(countDown, [ir.constant(markup.value)])),
});

function countUp(name: string, context: Context): number {
  return step(name, 1, context) - 1;
}

function countDown(name: string, context: Context): number {
  return step(name, -1, context);
}

function step(name: string, by: number, context: Context): number {
  const count = Number(context.getFallback(name) ?? 0) + by;
  context.setFallback(name, count);
  return count;
}
