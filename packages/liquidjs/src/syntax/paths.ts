import { type Builder, type Context, type Expression, LiquidError, type Name, type Operand } from "@decant/core";
import { isHash, member, plainValue, property } from "@decant/core/values";
import { toHost } from "../values/host.js";
import type { Path } from "./nodes.js";

const INDEX = /^(?:0|[1-9]\d*)$/;

/** Core reads a path in place for as long as its keys mean the same to Ruby. */
export function lowerPath(node: Path, isStrict: boolean, ir: Builder): Operand {
  const { base, keys, start, end } = node;
  const differs = (key: Name | Expression, index: number): boolean =>
    index > 0 && (isStrict || key.kind !== "name" || key.value === "length" || INDEX.test(key.value));
  const found = base ? 0 : keys.findIndex(differs);
  const shared = found === -1 ? keys.length : found;
  const defined = (value: Operand, count: number): Operand =>
    isStrict && count > 0 ? ir.call(requireDefined, [value, ir.constant(node), ir.constant(count)]) : value;

  const path = keys.slice(0, shared) as [Name];
  let value = defined(ir.expression(base ?? { kind: "variable", path, start, end }), shared);
  for (const [index, key] of keys.slice(shared).entries()) {
    const operand = key.kind === "name" ? ir.constant(key.value) : ir.expression(key);
    value = defined(ir.call(readKey, [value, operand]), shared + index + 1);
  }
  return value;
}

/** A property as JavaScript has it: with `length`, and with numbers and their text as one key. */
export function readKey(object: unknown, given: unknown, context: Context): unknown {
  if (object === null || object === undefined) return object;
  const key = typeof given === "object" ? toHost(plainValue(given), context) : given;
  if (Array.isArray(object) || typeof object === "string") {
    if (key === "length") return object.length;
    const index = typeof key === "string" && INDEX.test(key) ? Number(key) : key;
    if (typeof index === "number") return typeof object === "string" ? object[index] : member(object, index, context);
  }
  if (typeof key === "string") return property(object, key, context);
  const isNamed = typeof key !== "object" && isHash(object) && !(object instanceof Map || Symbol.iterator in object);
  return member(object, isNamed ? String(key) : key, context);
}

export function readPath(object: unknown, keys: readonly unknown[], context: Context): unknown {
  let value = object;
  for (const key of keys)
    value =
      value instanceof Promise ? value.then((holder) => readKey(holder, key, context)) : readKey(value, key, context);
  return value;
}

function requireDefined(value: unknown, { keys, start }: Path, count: number): unknown {
  if (value !== undefined) return value;
  const names = keys
    .slice(0, count)
    .map((key) => (key.kind === "name" ? key.value : key.kind === "number" ? key.text : "…"));
  throw undefinedVariable(names, start);
}

export function undefinedVariable(keys: readonly unknown[], offset?: number): LiquidError {
  return new LiquidError("undefined-variable", `undefined variable: ${keys.join(".")}`, { offset });
}
