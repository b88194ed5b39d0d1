import { LiquidError } from "../errors/liquid-error.js";
import type { Context } from "../render/context.js";

/**
 * An object that decides what templates can see of it: its own enumerable fields, and the getters
 * and methods of its subclasses. Use `#private` members for the rest. A method is called with the
 * render context. Anything but `valueOf` and `toString` may return a promise.
 */
export abstract class Drop {
  /** Answers for every other key. Without it, they are undefined. */
  liquidMethodMissing?(key: unknown, context: Context): unknown;

  /** Override it to stand for a plain value in output, conditions and arithmetic. */
  valueOf(): unknown {
    return this;
  }

  /** The output of a drop that stands for no plain value. */
  toString(): string {
    return this.constructor.name;
  }
}

/** The value that a drop stands for, or else the value itself. */
export function plainValue(value: unknown): unknown {
  if (!(value instanceof Drop)) return value;
  const plain = value.valueOf();
  if (!(plain instanceof Promise)) return plain;
  plain.catch(() => {});
  throw new LiquidError("async-value", "A drop's valueOf() returned a promise", {
    hint: "Return the promise from toLiquid() instead.",
  });
}

export function isTruthy(value: unknown): boolean {
  if (typeof value !== "object") return value !== false && value !== undefined;
  const plain = plainValue(value);
  return plain !== null && plain !== false && plain !== undefined;
}

interface Member {
  read(this: Drop, context: Context): unknown;
  readonly isGetter: boolean;
}

/** Hooks for the engine and for JavaScript, which are no part of what a drop exposes. */
const HOOKS = new Set([
  "liquidMethodMissing",
  "toLiquid",
  "toJSON",
  "then",
  ...Object.getOwnPropertyNames(Object.prototype),
]);

const membersByPrototype = new WeakMap<object, Map<unknown, Member>>();

/** The getter or method that the drop's class exposes under the key. */
export function dropMember(drop: Drop, key: unknown): Member | undefined {
  return membersOf(Object.getPrototypeOf(drop)).get(key);
}

export function membersOf(prototype: object): ReadonlyMap<unknown, Member> {
  let members = membersByPrototype.get(prototype);
  if (members) return members;
  members = new Map();
  if (prototype !== Drop.prototype) {
    members = new Map(membersOf(Object.getPrototypeOf(prototype)));
    for (const [key, { get, value }] of Object.entries(Object.getOwnPropertyDescriptors(prototype))) {
      const read: unknown = get ?? value;
      if (typeof read === "function" && !HOOKS.has(key))
        members.set(key, { read: read as Member["read"], isGetter: read === get });
    }
  }
  membersByPrototype.set(prototype, members);
  return members;
}
