import { Drop, type LoopState } from "@decant/core";

/** The getters that `forloop` and `tablerowloop` share. */
export abstract class LoopDrop extends Drop {
  readonly #loop: LoopState;

  constructor(loop: LoopState) {
    super();
    this.#loop = loop;
  }

  get length(): number {
    return this.#loop.length;
  }

  get index(): number {
    return this.#loop.index + 1;
  }

  get index0(): number {
    return this.#loop.index;
  }

  get rindex(): number {
    return this.#loop.length - this.#loop.index;
  }

  get rindex0(): number {
    return this.#loop.length - this.#loop.index - 1;
  }

  get first(): boolean {
    return this.#loop.index === 0;
  }

  get last(): boolean {
    return this.#loop.index === this.#loop.length - 1;
  }
}

export class ForLoop extends LoopDrop {
  readonly #name: string;
  readonly #parent: LoopState | undefined;

  constructor(loop: LoopState, name: string) {
    super(loop);
    this.#name = name;
    this.#parent = loop.parent;
  }

  get name(): string {
    return this.#name;
  }

  get parentloop(): ForLoop | null {
    for (let loop = this.#parent; loop; loop = loop.parent) if (loop.drop instanceof ForLoop) return loop.drop;
    return null;
  }

  override toString(): string {
    return "Liquid::ForloopDrop";
  }
}

export class TableRowLoop extends LoopDrop {
  readonly #columns: number;

  constructor(loop: LoopState, columns: number) {
    super(loop);
    // A row that can never fill up holds all the items.
    this.#columns = columns > 0 ? columns : Infinity;
  }

  get col(): number {
    return this.col0 + 1;
  }

  get col0(): number {
    return this.index0 % this.#columns;
  }

  get col_first(): boolean {
    return this.col === 1;
  }

  get col_last(): boolean {
    return this.col === this.#columns;
  }

  get row(): number {
    return Math.floor(this.index0 / this.#columns) + 1;
  }

  override toString(): string {
    return "Liquid::TablerowloopDrop";
  }
}
