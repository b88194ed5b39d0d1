/**
 * A function as a value: a lambda from a template, or a function that the host offers to templates.
 * A bare function in the data is a lazy value, and is called on sight. This is called only on request.
 */
export class Lambda {
  readonly #function: (...values: unknown[]) => unknown;

  constructor(body: (...values: unknown[]) => unknown) {
    this.#function = body;
  }

  /** The result may be a promise. */
  call(...values: unknown[]): unknown {
    return this.#function(...values);
  }

  toString(): string {
    return "";
  }
}
