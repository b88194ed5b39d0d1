// Writing to `a`, `a.b` or `a[0]`, by `=` or `<<`.
import {
  type Builder,
  type Context,
  type Instruction,
  LiquidError,
  type Operand,
  type ScopeEffect,
} from "@decant/core";
import { after, isHash, isInteger, isNumeric, unwrapSafe } from "@decant/core/values";
import { textOf } from "../values/printing.js";
import { appendItem, setEntry, setItem } from "../values/references.js";
import type { Target, Write } from "./markup.js";

export function writeScope({ target, operator }: Write): ScopeEffect {
  return target.kind === "name" && operator === "=" ? { assigns: [target] } : {};
}

export function lowerWrite({ target, operator }: Write, value: Operand, ir: Builder): Instruction {
  if (target.kind === "name" && operator === "=") return ir.assign(target.value, value);
  const { start, end } = target;
  const path = pathOf(target);
  const read = (keys: typeof path): Operand[] => [
    ir.expression({ kind: "variable", path: keys, start, end }),
    ir.constant(spell(keys)),
  ];
  if (operator === "<<") return ir.run(ir.call(append, [value, ...read(path)]));
  const key = path[path.length - 1] as Path[0];
  const container = read(path.slice(0, -1) as unknown as Path);
  return ir.run(
    ir.call(store, [value, ...container, key.kind === "name" ? ir.constant(key.value) : ir.expression(key)]),
  );
}

type Path = Extract<Target, { kind: "variable" }>["path"];

function pathOf(target: Target): Path {
  return target.kind === "name" ? [target] : target.path;
}

function spell(path: Path): string {
  const keys = path.map((key) => (key.kind === "name" || key.kind === "literal" ? `.${key.value}` : "[…]"));
  return keys.join("").slice(1);
}

function append(value: unknown, items: unknown, name: string, context: Context): void {
  if (!Array.isArray(items)) throw new LiquidError("invalid-argument", `${name} is ${kindOf(items)}, expected Array`);
  appendItem(items, value, context);
}

function store(value: unknown, container: unknown, name: string, key: unknown, context: Context): unknown {
  if (isHash(container)) return after(textOf(key, context), (text) => setEntry(container, text, value, context));
  if (!Array.isArray(container))
    throw new LiquidError("invalid-argument", `${name} is ${kindOf(container)}, expected Hash or Array`);
  if (!isInteger(key)) throw new LiquidError("invalid-argument", `${name} is an Array, so the key must be an integer`);
  return setItem(container, Number(key), value, context);
}

function kindOf(input: unknown): string {
  const value = unwrapSafe(input) ?? null;
  if (value === null || typeof value === "boolean") return String(value);
  if (typeof value === "string") return "a String";
  return isNumeric(value) ? "a number" : isHash(value) ? "a Hash" : "an object that cannot be changed";
}
