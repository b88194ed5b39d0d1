import { type Context as CoreContext, Drop as CoreDrop } from "@decant/core";
import { liveContext } from "../extend/context.js";
import type { Any } from "./host.js";

/** An object whose getters and methods templates can read. */
export abstract class Drop extends CoreDrop {
  constructor() {
    super();
    const answer = this.liquidMethodMissing;
    // Core passes its own context. Only a method that asks for one pays for LiquidJS's.
    if (answer.length < 2) return;
    Object.defineProperty(this, "liquidMethodMissing", {
      value: (key: string, context: CoreContext) => answer.call(this, key, liveContext(context)),
    });
  }

  /** Answers for the keys that the drop has no member for. Its second argument is the `Context`. */
  override liquidMethodMissing(_key: Any, ..._context: Any[]): Any {
    return undefined;
  }

  override valueOf(): Any {
    return this;
  }
}

/** A drop with all five methods decides comparisons itself. */
export interface Comparable {
  equals(other: Any): unknown;
  gt(other: Any): unknown;
  geq(other: Any): unknown;
  lt(other: Any): unknown;
  leq(other: Any): unknown;
}

export function isComparable(value: Partial<Comparable>): value is Comparable {
  return (
    typeof value.geq === "function" &&
    [value.equals, value.gt, value.lt, value.leq].every((method) => typeof method === "function")
  );
}
