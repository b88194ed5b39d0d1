// How a context finds, sets and caches variables. The order of look-up is: the blocks that are open,
// assigned variables, the arguments of the call, the includer's variables, fallbacks, and the host's data.
import { after } from "../values/maybe-promise.js";
import { member } from "../values/property.js";
import { sizeOf } from "./budget.js";
import type { Context } from "./context.js";
import { limitError } from "./limits.js";
import { Loop } from "./loop.js";
import { scopeOf } from "./scope.js";

/** A cache by name costs more to make than this many look-ups. */
const UNCACHED_LOOK_UPS = 8;
const MOST_SLOTLESS = 16;

/** Reads a variable by name. Filters ask for some on each call that the template never mentions, so those are cached. */
export function getVariable(context: Context, name: string): unknown {
  if (context.lookUps++ < UNCACHED_LOOK_UPS) return findVariable(context, name, true);
  context.slotless ??= new Map();
  const { slotless, layout } = context;
  const known = slotless.get(name);
  if (known !== undefined) return known.value;
  const value = findVariable(context, name, true);
  const hasSlot = layout.blocks.has(name) || layout.variables.has(name);
  if (!hasSlot && !(value instanceof Promise) && slotless.size < MOST_SLOTLESS) slotless.set(name, { value });
  return value;
}

/** Reads a variable whose slot is empty. */
export function resolveSlot(context: Context, slot: number): unknown {
  return cacheInSlot(context, slot, findOutsideSlots(context, context.layout.names[slot] as string, true));
}

/** Gives the value back. The slot of a variable that the scope assigns is no cache, and stays empty. */
export function cacheInSlot(context: Context, slot: number, value: unknown): unknown {
  const isCache = context.includer !== undefined || context.layout.isAssigned[slot] === false;
  if (isCache && !(value instanceof Promise)) context.slots[slot] = value;
  return value;
}

/** Whether it is plain to see that a name whose slot is empty stands for the entry in the render's data. */
export function seesData(context: Context, name: string): boolean {
  const { includer, encloser, scope, names } = context;
  if (includer !== undefined || encloser !== undefined || name === "self") return false;
  if (scope !== undefined && (scope.assigned !== undefined || scope.fallbacks !== undefined)) return false;
  return names.length === 0 || !names.includes(name);
}

/** Looks a name up from the inside out. */
export function findVariable(context: Context, name: string, offersSelf: boolean): unknown {
  const { layout, slots } = context;
  const bound = layout.blocks.get(name);
  for (let index = (bound?.length ?? 0) - 1; index >= 0; index--) {
    const value = slots[(bound as number[])[index] as number];
    if (value !== undefined) return value instanceof Loop ? value.drop : value;
  }
  const slot = layout.variables.get(name);
  const value = slot === undefined ? undefined : slots[slot];
  return value === undefined ? findOutsideSlots(context, name, offersSelf) : value;
}

function findOutsideSlots(context: Context, name: string, offersSelf: boolean): unknown {
  const { scope, names, includer, encloser } = context;
  let value = scope?.assigned?.get(name);
  if (value !== undefined) return value;
  for (let index = names.length - 1; index >= 0; index--)
    if (names[index] === name) return context.values[index] ?? null;
  if (includer !== undefined) return findVariable(includer, name, offersSelf);
  value = scope?.fallbacks?.get(name) ?? (encloser ? findVariable(encloser, name, false) : findGlobal(context, name));
  return name === "self" && offersSelf ? orSelf(context, value) : value;
}

function orSelf(context: Context, value: unknown): unknown {
  return after(value, (settled) => settled ?? scopeOf(context).self(context));
}

export function findGlobal(context: Context, name: string): unknown {
  const { run } = context;
  let value = member(run.data, name, context);
  if (value === undefined) value = member(run.options.globals, name, context);
  return value === undefined ? member(run.engine.options.globals, name, context) : value;
}

export function localNames(context: Context): string[] {
  const { names, variables, isAssigned } = context.layout;
  const isLocal = (name: string | undefined, slot: number): name is string =>
    name !== undefined && context.slots[slot] !== undefined && (variables.get(name) !== slot || !!isAssigned[slot]);
  const outer = context.includer ?? context.encloser;
  const assigned = context.scope?.assigned?.keys() ?? [];
  return [...new Set([...(outer ? localNames(outer) : []), ...context.names, ...assigned, ...names.filter(isLocal)])];
}

/** Assigns to a variable that the template has a slot for. */
export function storeInSlot(context: Context, slot: number, value: unknown): void {
  if (context.includer !== undefined) storeInIncluded(context, slot, value);
  else {
    context.slots[slot] = value ?? null;
    if (typeof value !== "number") hold(context, value);
  }
}

function storeInIncluded(context: Context, slot: number, value: unknown): void {
  const { root } = context;
  const name = context.layout.names[slot] as string;
  assignVariable(context, name, value);
  // Only an argument or a block of the includer could hide the value from the next read.
  if (context.includer === root && !context.names.includes(name) && !root.layout.blocks.has(name))
    context.slots[slot] = value ?? null;
}

export function assignVariable(context: Context, name: string, value: unknown): void {
  const { root } = context;
  const slot = root.layout.variables.get(name);
  forget(root, name);
  if (slot !== undefined && root.layout.isAssigned[slot]) root.slots[slot] = value ?? null;
  else {
    const scope = scopeOf(root);
    scope.assigned ??= new Map();
    scope.assigned.set(name, value ?? null);
  }
  hold(root, value);
}

export function setFallback(context: Context, name: string, value: unknown): void {
  const { root } = context;
  const scope = scopeOf(root);
  scope.fallbacks ??= new Map();
  scope.fallbacks.set(name, value);
  forget(root, name);
}

/** Drops what the running templates of the scope have cached for the name. */
function forget(root: Context, name: string): void {
  for (let context: Context | undefined = root.innermost; context; context = context.includer) {
    context.slotless?.delete(name);
    const slot = context.layout.variables.get(name);
    if (slot !== undefined && (context.includer || !context.layout.isAssigned[slot])) context.slots[slot] = undefined;
  }
}

/** Charges for an assigned value. What variables really hold is added up only when it could matter. */
function hold(root: Context, value: unknown): void {
  const { budget } = root.run;
  budget.held += sizeOf(value);
  if (budget.held > budget.limits.namespace) recount(root);
}

function recount(innermostRoot: Context): void {
  const { budget } = innermostRoot.run;
  budget.held = 0;
  for (let root: Context | undefined = innermostRoot; root; root = root.caller?.root) {
    const { isAssigned } = root.layout;
    const values = [
      ...root.slots.filter((_value, slot) => isAssigned[slot]),
      ...(root.scope?.assigned?.values() ?? []),
    ];
    for (const value of values) budget.held += sizeOf(value);
    budget.work(16 * root.slots.length + 16 * values.length);
  }
  if (budget.held > budget.limits.namespace) throw limitError("namespace", budget.limits.namespace);
}
