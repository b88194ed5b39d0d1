import {
  type Context,
  defineExpression,
  definePlugin,
  type Expression,
  LiquidError,
  type Name,
  type Plugin,
  type Span,
} from "@decant/core";
import { adopt, after, Float, finishing, Lambda, Range, truncateToInteger, unwrapSafe } from "@decant/core/values";
import { rules } from "./functions.ohm.js";

export interface FunctionCall extends Span {
  readonly kind: "call";
  readonly name: Name;
  readonly arguments: readonly Expression[];
}

declare module "@decant/core" {
  interface ExpressionKinds {
    call: FunctionCall;
  }
}

const plugin = definePlugin({
  name: "functions",
  grammar: {
    rules,
    actions: {
      FunctionCall: ({ start, end }, name: Name, _open, list: Expression[]): FunctionCall => ({
        kind: "call",
        name,
        arguments: list,
        start,
        end,
      }),
      functionName: (_match, name: Name) => name,
    },
  },
  expressions: [
    defineExpression<FunctionCall>({
      name: "call",
      lower: ({ name, arguments: list }, ir) =>
        ir.call(call, [ir.constant(name), ir.list(list.map((argument) => ir.expression(argument)))]),
    }),
  ],
});

/** Calls of `range(first, last)`, and of any variable that holds a `hostFunction`. */
export function functions(): Plugin {
  return plugin;
}

/**
 * Offers a function to templates, through the data or the globals. It gets plain values, which the
 * template chooses, and may return a promise.
 */
export function hostFunction(body: (...values: never[]) => unknown): object {
  const plain = (value: unknown): unknown => (value instanceof Float ? value.value : (unwrapSafe(value) ?? null));
  return new Lambda((...values) => body(...(values.map(plain) as never[])));
}

const RANGE = new Lambda((first, last) => new Range(truncateToInteger(first), truncateToInteger(last)));

const calls = (): { depth: number } => ({ depth: 0 });

/** A variable can hold a lambda that calls itself, and in an async render no stack would overflow to stop it. */
function callWithinLimit(callee: Lambda, values: readonly unknown[], context: Context): unknown {
  const running = context.renderState(calls);
  const { nesting } = context.options.limits;
  if (running.depth >= nesting)
    throw new LiquidError("nesting-limit", "Nesting too deep", { hint: `The nesting limit is ${nesting}.` });
  running.depth++;
  return finishing(
    () => adopt(callee.call(...values), context),
    () => {
      running.depth--;
    },
  );
}

function call({ value: name, start }: Name, values: readonly unknown[], context: Context): unknown {
  return after(context.get(name), (variable) => {
    const callee = variable instanceof Lambda ? variable : name === "range" ? RANGE : undefined;
    if (!callee) throw new LiquidError("undefined-function", `'${name}' is not a function`, { offset: start });
    context.work(1000);
    return after(callWithinLimit(callee, values, context), (result) => {
      if (typeof result === "string") context.allocate(result.length);
      else if (Array.isArray(result)) context.allocateItems(result.length);
      return result;
    });
  });
}
