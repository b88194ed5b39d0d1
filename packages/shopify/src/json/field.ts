import type { LiquidError } from "@decant/core";

export type Path = readonly (string | number)[];

/** Menus, blocks and translations are read by recursion. */
const DEEPEST = 100;
export const TOO_DEEP: string = `The data nests more than ${DEEPEST} levels deep`;

/** Where data comes from: it can say where a part of it stands. */
export interface Origin {
  fault(path: Path, reason: string): LiquidError;
}

/** A part of some JSON. Each way of reading it fails with its position if it is of another type. Null counts as absent. */
export class Field {
  readonly #depth: number;

  constructor(
    readonly value: unknown,
    readonly origin: Origin,
    readonly parent?: Field,
    readonly key?: string | number,
  ) {
    this.#depth = parent ? parent.#depth + 1 : 0;
    if (this.#depth > DEEPEST) this.fail(TOO_DEEP);
  }

  get isPresent(): boolean {
    return this.value !== undefined && this.value !== null;
  }

  get path(): Path {
    return this.parent ? [...this.parent.path, this.key as string | number] : [];
  }

  /** The first of the keys that is present. */
  get(...keys: [string, ...string[]]): Field {
    const object = this.object();
    const key = keys.find((each) => Object.hasOwn(object, each) && object[each] !== null);
    return new Field(key === undefined ? undefined : object[key], this.origin, this, key ?? keys[0]);
  }

  object(): Readonly<Record<string, unknown>> {
    const value = this.value ?? NOTHING;
    return typeof value === "object" && !Array.isArray(value) ? (value as typeof NOTHING) : this.expected("an object");
  }

  entries(): [string, Field][] {
    return Object.entries(this.object()).map(([key, value]) => [key, new Field(value, this.origin, this, key)]);
  }

  items(): Field[] {
    const value = this.value ?? [];
    if (!Array.isArray(value)) this.expected("a list");
    return value.map((item, index) => new Field(item, this.origin, this, index));
  }

  /** Without a fallback, the value is required. A number is taken as its digits. */
  text(): string;
  text<T>(fallback: T): string | T;
  text(...fallback: unknown[]): unknown {
    return typeof this.value === "number" ? String(this.value) : this.#read("string", "text", fallback);
  }

  number(): number;
  number<T>(fallback: T): number | T;
  number(...fallback: unknown[]): unknown {
    return this.#read("number", "a number", fallback);
  }

  boolean(fallback: boolean): boolean {
    return this.#read("boolean", "true or false", [fallback]) as boolean;
  }

  expected(what: string): never {
    const name = this.path.map((key) => (typeof key === "number" ? `[${key}]` : `.${key}`)).join("");
    const subject = name === "" ? "The data" : `'${name.replace(/^\./, "")}'`;
    return this.fail(`${subject} must be ${what}, but is ${describe(this.value)}`);
  }

  fail(reason: string): never {
    throw this.origin.fault(this.path, reason);
  }

  #read(type: string, what: string, fallback: readonly unknown[]): unknown {
    if (typeof this.value === type) return this.value;
    return !this.isPresent && fallback.length > 0 ? fallback[0] : this.expected(what);
  }
}

const NOTHING: Readonly<Record<string, unknown>> = Object.freeze({});

function describe(value: unknown): string {
  if (value === undefined || value === null) return "missing";
  if (typeof value === "object") return Array.isArray(value) ? "a list" : "an object";
  return JSON.stringify(value).replace(/(?<=^.{60}).+/, "…");
}
