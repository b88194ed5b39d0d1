import { LiquidError, quote } from "../errors/liquid-error.js";
import { suggestion } from "../errors/suggestion.js";
import type { Context } from "../render/context.js";
import type { Expression, Name, Variable } from "../tree/nodes.js";
import { pathText } from "../tree/path-text.js";
import { membersOf, plainValue } from "../values/drop.js";
import { hashKeys, isHash } from "../values/hash.js";
import { after } from "../values/maybe-promise.js";
import { isInteger } from "../values/number.js";
import { member, property } from "../values/property.js";
import type { Operand } from "./ir.js";
import type { Lowering } from "./lowering.js";

export function lowerVariable(node: Variable, ir: Lowering): Operand {
  const { path, start } = node;
  const root = lowerRoot(path[0], start, ir);
  if (ir.options.strictVariables) return lowerStrictly(root, node, ir);
  if (path.length === 1) return root;

  const keys = path.slice(1).map((key) => (key.kind === "name" ? key.value : ir.expression(key)));
  const field = root.type === "slot" && typeof keys[0] === "string" ? loopField(root.slot, keys[0], ir) : undefined;
  if (!field) return { type: "path", object: root, keys, at: start };
  return keys.length === 1 ? field : { type: "path", object: field, keys: keys.slice(1), at: start };
}

function lowerRoot(root: Name | Expression, at: number, ir: Lowering): Operand {
  if (root.kind !== "name") return ir.call(lookUp, [ir.expression(root)], at);
  const slot = ir.layout.bound(root.value);
  return slot === undefined ? { type: "variable", slot: ir.layout.variable(root.value), at } : ir.slot(slot);
}

function lookUp(input: unknown, context: Context): unknown {
  const name = plainValue(input);
  return typeof name === "string" ? context.get(name) : undefined;
}

/** The class of a loop's drop is known here, so its getters need no look-up later. */
function loopField(slot: number, name: string, ir: Lowering): Operand | undefined {
  const type = ir.loopDrops.get(slot)?.type;
  const exposed = type && membersOf(type.prototype).get(name);
  return exposed?.isGetter ? { type: "field", slot, name, getter: exposed.read as () => unknown } : undefined;
}

function lowerStrictly(root: Operand, node: Variable, ir: Lowering): Operand {
  let value = ir.call(requireRoot, [root, ir.constant(node)], node.start);
  for (const [index, key] of node.path.entries()) {
    if (index === 0) continue;
    const operand = key.kind === "name" ? ir.constant(key.value) : ir.expression(key);
    value = ir.call(requireMember, [value, operand, ir.constant(node), ir.constant(index)], key.start);
  }
  return value;
}

function requireRoot(value: unknown, node: Variable): unknown {
  if (value !== undefined) return value;
  throw undefinedVariable(
    node,
    node.path.length > 1 ? `There is no ${quote(pathText(node.path.slice(0, 1)))}.` : undefined,
  );
}

function requireMember(object: unknown, key: unknown, node: Variable, index: number, context: Context): unknown {
  const isDotted = node.path[index]?.kind === "name";
  return after(isDotted ? property(object, key as string, context) : member(object, key, context), (value) => {
    if (value !== undefined) return value;
    throw undefinedVariable(node, whyMissing(object, plainValue(key), quote(pathText(node.path.slice(0, index)))));
  });
}

function whyMissing(object: unknown, key: unknown, owner: string): string {
  if (object === null) return `${owner} is nil.`;
  if (Array.isArray(object) && isInteger(key))
    return `Index ${key} is out of range: ${owner} has a length of ${object.length}.`;
  if (typeof key !== "string") return `${owner} has no such ${isInteger(key) ? `index as ${key}` : "key"}.`;
  const names = isHash(object) ? hashKeys(object).filter((name) => typeof name === "string") : [];
  return [`${owner} has no property ${quote(key)}.`, suggestion(key, names.slice(0, 1000))].join(" ").trim();
}

function undefinedVariable({ path }: Variable, hint: string | undefined): LiquidError {
  return new LiquidError("undefined-variable", `Undefined variable ${quote(pathText(path))}`, { hint });
}
