import type { Context, MaybePromise, Plugin } from "@decant/core";

/** The function of another plugin's filter, for one of Shopify's that builds on it. */
export function borrowed<Operands extends unknown[], Result = unknown>(
  plugin: Plugin,
  name: string,
): (...operands: [...Operands, Context]) => MaybePromise<Result> {
  return plugin.filters?.find((filter) => filter.name === name)?.apply as never;
}
