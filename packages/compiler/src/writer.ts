import type { Instruction } from "@decant/core/backend";

/** Generated code, and the values that it refers to as `k0`, `k1` and so on. */
export interface Generated {
  /** The body of a function of `runtime` and `constants`, which returns the template's entry function. */
  readonly code: string;
  readonly constants: readonly unknown[];
}

/** What the functions of one template share. */
export class ModuleWriter {
  readonly #constants = new Map<unknown, string>();
  readonly #declarations: string[] = [];
  readonly #named = new Map<Instruction | number, string>();
  #count = 0;

  constructor(
    readonly isAsync: boolean,
    readonly slotNames: readonly (string | undefined)[],
  ) {}

  /** The only way for a template's own text and values into the code: as a quoted literal or a table entry. */
  constant(value: unknown): string {
    if (typeof value === "string" || typeof value === "boolean" || value === null) return JSON.stringify(value);
    if (value === undefined) return "undefined";
    if (typeof value === "number")
      return value >= 0 && !Object.is(value, -0) ? `${value}` : `(${Object.is(value, -0) ? "-0" : value})`;
    let name = this.#constants.get(value);
    if (!name) {
      name = `k${this.#constants.size}`;
      this.#constants.set(value, name);
    }
    return name;
  }

  name(prefix: string): string {
    return `${prefix}${this.#count++}`;
  }

  /** The name of the function for an instruction or a slot that is used in several places. It is declared on first use. */
  once(subject: Instruction | number, declare: () => string): string {
    const name = this.#named.get(subject) ?? declare();
    this.#named.set(subject, name);
    return name;
  }

  /** Declares a function of the context, and returns its name. */
  function(write: (code: FunctionWriter) => void): string {
    const name = this.name("part");
    const code = new FunctionWriter(this);
    write(code);
    this.#declarations.push(`function${this.isAsync ? "*" : ""} ${name}(context) {\n${code}}`);
    return name;
  }

  /** Like `function`, for one that never waits. */
  plainFunction(prefix: string, lines: readonly string[]): string {
    const name = this.name(prefix);
    this.#declarations.push(`function ${name}(context) {\n  ${lines.join("\n  ")}\n}`);
    return name;
  }

  finish(entry: string, helpers: readonly string[]): Generated {
    const lines = [
      '"use strict";',
      `const { ${helpers.join(", ")} } = runtime;`,
      ...[...this.#constants.values()].map((name, index) => `const ${name} = constants[${index}];`),
      ...this.#declarations,
      `return ${entry};`,
    ];
    return { code: lines.join("\n"), constants: [...this.#constants.keys()] };
  }
}

/**
 * V8 inlines only so much into one function, and does not optimise a very long one, so blocks move
 * into new ones past this many lines. A call of a generator costs more, so those may be longer.
 */
const MOST_LINES = { sync: 60, async: 120 };

export class FunctionWriter {
  readonly #lines: string[] = [];
  #indent = "  ";
  #position: number | undefined;
  #temporariesInUse = 0;
  #temporaries = 0;

  constructor(readonly module: ModuleWriter) {}

  get isFull(): boolean {
    return this.#lines.length > MOST_LINES[this.module.isAsync ? "async" : "sync"];
  }

  /** Sets where an error in the following lines is reported. Of two in a row, only the last is written. */
  position(at: number): void {
    this.#position = at;
  }

  line(code: string): void {
    if (this.#position !== undefined) this.unpositioned(`context.at = ${this.#position};`);
    this.#position = undefined;
    this.unpositioned(code);
  }

  /** A line that cannot fail, or that sets its own position. */
  unpositioned(code: string): void {
    this.#lines.push(this.#indent + code);
  }

  /** Writes `head { ... }`. */
  braces(head: string, body: () => void): void {
    const outer = this.#indent;
    this.line(`${head} {`);
    this.#indent += "  ";
    body();
    this.#indent = outer;
    this.line("}");
  }

  /** A variable that is free until the enclosing `scope` ends. */
  temporary(): string {
    this.#temporaries = Math.max(this.#temporaries, this.#temporariesInUse + 1);
    return `t${this.#temporariesInUse++}`;
  }

  scope<T>(body: () => T): T {
    const inUse = this.#temporariesInUse;
    const result = body();
    this.#temporariesInUse = inUse;
    return result;
  }

  /** `target = call`, where the call is to core, which gives a promise only in an async render. */
  assignSettled(target: string, call: string): string {
    return this.module.isAsync
      ? `if ((${target} = ${call}) instanceof Promise) ${target} = yield ${target};`
      : `${target} = ${call};`;
  }

  /** `target = call`, where the call is to a plugin, which can give a promise in any render. */
  assignAwaited(target: string, call: string): string {
    return `if ((${target} = ${call}) instanceof Promise) ${target} = ${this.module.isAsync ? "yield " : ""}run.wait(${target});`;
  }

  callPart(name: string): void {
    this.line(`${this.module.isAsync ? "yield* " : ""}${name}(context);`);
  }

  toString(): string {
    const temporaries = Array.from({ length: this.#temporaries }, (_, index) => `t${index}`);
    const head = [
      "  const { run, slots } = context, { budget, output } = run;",
      ...(temporaries.length ? [`  let ${temporaries.join(", ")};`] : []),
    ];
    return `${[...head, ...this.#lines].join("\n")}\n`;
  }
}
