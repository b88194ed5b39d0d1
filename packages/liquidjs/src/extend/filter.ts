import type { Context as CoreContext } from "@decant/core";
import { adopt } from "@decant/core/values";
import type { Liquid } from "../liquid.js";
import { renderOf, settleIn } from "../render/render.js";
import { type Any, toHost } from "../values/host.js";
import { type Context, liveContext } from "./context.js";

/** The `this` of a filter. */
export interface FilterImpl {
  context: Context;
  liquid: Liquid;
  token: { name: string };
}

export type FilterHandler = (this: FilterImpl, value: Any, ...rest: Any[]) => Any;

/** A `raw` filter that comes last exempts the output from the option `outputEscape`. */
export type FilterImplOptions = FilterHandler | { handler: FilterHandler; raw?: boolean };

export function handlerOf(filter: FilterImplOptions | undefined): FilterHandler {
  return typeof filter === "function" ? filter : (filter?.handler ?? ((value) => value));
}

export function isRaw(filter: FilterImplOptions | undefined): boolean {
  return typeof filter === "object" && filter.raw === true;
}

interface Call {
  readonly name: string;
  readonly handler: FilterHandler;
  /** The name of each argument that has one. Such an argument arrives as a pair. */
  readonly keys: readonly (string | undefined)[];
  readonly staysWithHost?: boolean;
}

export function callFilter(call: Call, input: unknown, values: readonly unknown[], context: CoreContext): unknown {
  const { name, handler, keys } = call;
  const operands: [unknown, ...unknown[]] = [toHost(input, context)];
  for (let index = 0; index < keys.length; index++) {
    const value = toHost(values[index], context);
    operands.push(keys[index] === undefined ? value : [keys[index], value]);
  }
  const self = { context: liveContext(context), liquid: renderOf(context).engine.liquid, token: { name } };
  const result = settleIn(context, handler.apply(self, operands));
  return result instanceof Promise
    ? result.then((value) => accept(call, value, input, context))
    : accept(call, result, input, context);
}

function accept({ staysWithHost }: Call, result: unknown, input: unknown, context: CoreContext): unknown {
  if (result === input || result === undefined) return result;
  if (typeof result === "string") context.allocate(result.length);
  else if (Array.isArray(result)) context.allocateItems(result.length);
  return staysWithHost ? result : adopt(result, context);
}
