import type { Plugin } from "../environment/plugin.js";
import type { Context } from "../render/context.js";
import type { MaybePromise } from "../values/maybe-promise.js";

/** The function of another plugin's filter. Nothing converts its operands, so they must have the types that it declares. */
export function borrowFilter<Operands extends unknown[] = unknown[], Result = unknown>(
  plugin: Plugin,
  name: string,
): (...operands: [...Operands, Context]) => MaybePromise<Result> {
  const filter = plugin.filters?.find((each) => each.name === name);
  if (!filter) throw new TypeError(`The plugin '${plugin.name}' has no filter '${name}'`);
  return filter.apply as never;
}
