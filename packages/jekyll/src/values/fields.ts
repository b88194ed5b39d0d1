// The tags and URL filters read `site` and `page` as a build supplies them, with no promise inside.
import { type Context, LiquidError } from "@decant/core";
import { member, plainValue, toText } from "@decant/core/values";

/** The value at a path of keys, or `null`. */
export function field(context: Context, object: unknown, ...keys: unknown[]): unknown {
  return keys.reduce((value, key) => settled(member(value, key, context)), object) ?? null;
}

/** A field of a variable that the host gave, whatever the template has assigned. */
export function globalField(context: Context, name: string, ...keys: unknown[]): unknown {
  return field(context, settled(context.getGlobal(name)), ...keys);
}

export function textOf(value: unknown, context: Context): string {
  return settled(toText(value, context)) as string;
}

export function isNil(value: unknown): value is null | undefined {
  return (plainValue(value) ?? null) === null;
}

function settled(value: unknown): unknown {
  if (!(value instanceof Promise)) return value;
  value.catch(() => {});
  throw new LiquidError("async-value", "Jekyll's tags and filters cannot wait for a promise in 'site' or 'page'");
}
