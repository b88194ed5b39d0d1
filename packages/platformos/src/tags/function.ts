import { type Context, defineTag, type Expression, type MaybePromise } from "@decant/core";
import { after, finishing } from "@decant/core/values";
import { type Arguments, argumentNames, type Call, lowerOperands } from "./markup.js";
import { loadPartial, traced } from "./partial-calls.js";
import { lowerWrite, writeScope } from "./targets.js";

/** What the innermost function has returned so far. */
const returned = (): { value: unknown } => ({ value: null });

export const functionTag = defineTag<Call>({
  name: "function",
  description:
    "Calls a partial, and stores what it returns as `assign` would. The partial sees only its arguments and `context`, and what it prints is dropped.",
  usage: "function name = 'partial', key: value",
  example: ["{% function cups = 'double', n: 2 %}{{ cups }}", "4", { double: "{% return n | times: 2 %}" }],
  markup: { rule: "FunctionMarkup", lax: "LaxFunctionMarkup" },
  blank: "always",
  scope: ({ markup }) => ({
    ...writeScope(markup),
    partial: { name: markup.subject, isIsolated: true, variables: argumentNames(markup) },
  }),
  lower: ({ markup }, ir) => lowerWrite(markup, ir.call(invoke, lowerOperands(markup, ir)), ir),
});

function invoke(name: unknown, given: Arguments, context: Context): MaybePromise<unknown> {
  const state = context.renderState(returned);
  const outer = state.value;
  let result: unknown;
  state.value = null;
  const call = (): MaybePromise<unknown> =>
    after(loadPartial(name, context), (template) =>
      context.capture(() => traced(context, () => context.render(template, [...given.keys()], [...given.values()]))),
    );
  const called = finishing(call, () => {
    result = state.value;
    state.value = outer;
  });
  return after(called, () => result);
}

export const returnTag = defineTag<Expression>({
  name: "return",
  description: "Ends the partial that `function` called, and gives it the value. Elsewhere it ends the template.",
  usage: "return value | filter",
  example: ["{% function tea = 'pick' %}{{ tea }}", "ASSAM", { pick: "{% return 'assam' | upcase %}" }],
  markup: "output",
  blank: "always",
  lower: ({ markup }, ir) => ir.sequence([ir.run(ir.call(keep, [ir.expression(markup)])), ir.interrupt("return")]),
});

function keep(value: unknown, context: Context): void {
  context.renderState(returned).value = value ?? null;
}
