/** Where each of a template's names lives among the slots of a context. */
export class Layout {
  /** The name of each slot. */
  readonly names: (string | undefined)[] = [];
  /** By slot: whether the template assigns to the variable. */
  readonly isAssigned: boolean[] = [];
  readonly emptySlots: unknown[] = [];
  /** The slot of each name that is used outside any block that binds it. */
  readonly variables = new Map<string, number>();
  /** The slots of each name that blocks bind, from the outermost in. Blocks side by side share one. */
  readonly blocks = new Map<string | undefined, number[]>();
  readonly #depths = new Map<string | undefined, number>();

  variable(name: string, isAssigned = false): number {
    let slot = this.variables.get(name);
    if (slot === undefined) {
      slot = this.#add(name);
      this.variables.set(name, slot);
    }
    if (isAssigned) this.isAssigned[slot] = true;
    return slot;
  }

  /** The slot of the innermost open block that binds the name. */
  bound(name: string): number | undefined {
    const depth = this.#depths.get(name);
    return depth ? this.blocks.get(name)?.[depth - 1] : undefined;
  }

  /** Binds the name until `close`. Without a name, the slot is a temporary. */
  open(name: string | undefined): number {
    const depth = this.#depths.get(name) ?? 0;
    const slots = this.blocks.get(name) ?? [];
    this.blocks.set(name, slots);
    this.#depths.set(name, depth + 1);
    slots[depth] ??= this.#add(name);
    return slots[depth];
  }

  close(name: string | undefined): void {
    this.#depths.set(name, (this.#depths.get(name) as number) - 1);
  }

  #add(name: string | undefined): number {
    this.isAssigned.push(false);
    this.emptySlots.push(undefined);
    return this.names.push(name) - 1;
  }
}
