import type { ListShape, ObjectShape, Shape } from "./shape.js";

/** What a template does to its hashes and lists. Two variables that hold the same one have the same shape. */
export class Heap {
  /** From which offset on code that we cannot follow may change it. */
  readonly #released = new Map<Shape, number>();
  readonly #written = new Map<Shape, Set<string>>();

  /** The value, and all inside it, may become anything from the offset on. */
  release(shape: Shape | undefined, offset: number): void {
    if (!isChangeable(shape) || this.isReleased(shape, offset)) return;
    this.#released.set(shape, offset);
    this.release(shape.item, offset);
    if (shape.kind === "object") for (const inner of shape.properties.values()) this.release(inner, offset);
  }

  isReleased(shape: Shape, offset: number): boolean {
    return (this.#released.get(shape) ?? Infinity) <= offset;
  }

  write(shape: ObjectShape, key: string): void {
    this.#written.set(shape, (this.#written.get(shape) ?? new Set<string>()).add(key));
  }

  /** A key that is written anywhere counts everywhere, since templates test for one before they set it. */
  isWritten(shape: Shape, key: string): boolean {
    return this.#written.get(shape)?.has(key) ?? false;
  }

  /** The shape as all that the template did has left it. */
  outcome(shape: Shape | undefined): Shape | undefined {
    if (!isChangeable(shape)) return shape;
    if (this.#released.has(shape)) return undefined;
    if (shape.kind === "list") return { kind: "list", item: this.outcome(shape.item) };
    const properties = new Map([...shape.properties].map(([key, inner]) => [key, this.outcome(inner)]));
    for (const key of this.#written.get(shape) ?? []) properties.set(key, undefined);
    return { ...shape, properties, item: this.outcome(shape.item) };
  }
}

function isChangeable(shape: Shape | undefined): shape is ObjectShape | ListShape {
  return shape?.kind === "list" || (shape?.kind === "object" && !shape.isFixed);
}
