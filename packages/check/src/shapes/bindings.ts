import type { Shape, Shapes } from "./shape.js";

/** The shapes of a template's variables. Changes can be taken back, so that a block needs no copy of them all. */
export class Bindings {
  readonly #shapes: Map<string, Shape | undefined>;
  readonly #replaced: [name: string, shape: Shape | undefined][] = [];

  constructor(globals: Shapes | undefined) {
    this.#shapes = new Map(globals);
  }

  names(): Iterable<string> {
    return this.#shapes.keys();
  }

  get(name: string): Shape | undefined {
    return this.#shapes.get(name);
  }

  set(name: string, shape: Shape | undefined): void {
    if (shape === this.get(name)) return;
    this.#replaced.push([name, this.get(name)]);
    this.#shapes.set(name, shape);
  }

  /** Runs the function, and takes back what it has set. */
  within(run: () => void): void {
    const { length } = this.#replaced;
    run();
    for (const [name, shape] of this.#replaced.splice(length).reverse()) this.#shapes.set(name, shape);
  }
}
