import type { LoopInstruction } from "../lower/ir.js";
import type { Drop } from "../values/drop.js";
import type { Context } from "./context.js";
import type { Run } from "./run.js";

/** A running loop, as the drop that describes it to the template sees it. */
export interface LoopState {
  /** Counts from 0. */
  readonly index: number;
  readonly length: number;
  /** The loop around this one in the same scope, which may be in the template that included this one. */
  readonly parent: LoopState | undefined;
  readonly drop: Drop | undefined;
}

export class Loop implements LoopState {
  index = 0;
  readonly parent: Loop | undefined;
  private described: Drop | undefined = undefined;
  private readonly outerItem: unknown;
  private readonly outerDrop: unknown;

  /** Begins the loop. `end` must follow, however the loop is left. */
  constructor(
    private readonly context: Context,
    private readonly shape: LoopShape,
    readonly length: number,
    private readonly argument: unknown,
  ) {
    const { slots } = context;
    const { drop } = shape;
    this.parent = context.loop;
    this.outerItem = slots[shape.slot];
    this.outerDrop = drop && slots[drop.slot];
    // If the body does not name the drop, only a look-up by name can need it, and that makes it.
    if (drop) slots[drop.slot] = drop.isNamed ? this.drop : this;
    context.loop = this;
  }

  get drop(): Drop | undefined {
    const { drop } = this.shape;
    this.described ??= drop && new drop.type(this, this.argument as never);
    return this.described;
  }

  end(): void {
    const { slots } = this.context;
    const { slot, drop } = this.shape;
    slots[slot] = this.outerItem;
    if (drop) slots[drop.slot] = this.outerDrop;
    this.context.loop = this.parent;
  }
}

export type LoopShape = Pick<LoopInstruction, "slot" | "drop">;

/** Answers a pending interrupt. A loop consumes `break` and `continue`, and lets any other pass. */
export function endsLoop(run: Run): boolean {
  const { interrupt } = run;
  if (interrupt === "break" || interrupt === "continue") run.interrupt = undefined;
  return interrupt !== "continue";
}
