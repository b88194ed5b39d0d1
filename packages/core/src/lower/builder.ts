import type { Options } from "../environment/options.js";
import type { LoopState } from "../render/loop.js";
import type { Expression, Statement } from "../tree/nodes.js";
import type { Drop } from "../values/drop.js";
import type { HostFunction, Instruction, Operand } from "./ir.js";

/**
 * Builds the instructions that a tag stands for. Treat `Instruction` and `Operand` as opaque, and
 * build them in the order in which they run.
 */
export interface Builder {
  readonly options: Options;
  readonly templateName: string | undefined;

  expression(node: Expression): Operand;
  constant(value: unknown): Operand;
  /** A new array of the values. */
  list(items: readonly Operand[]): Operand;
  /** Calls the function with the values and then the context. It may return a promise. */
  call(host: HostFunction, operands: readonly Operand[]): Operand;
  choose(condition: Operand, value: Operand, otherwise: Operand): Operand;
  /** The text that the instruction writes. Under auto-escaping it is a safe string. */
  capture(body: Instruction): Operand;
  /** A `Lambda` that binds its arguments to the names, and yields the body's value. */
  lambda(names: readonly string[], body: () => Operand): Operand;
  /** The statements as a `Template` of their own, for `context.include` and `context.render`. */
  template(body: readonly Statement[]): Operand;

  block(body: readonly Statement[]): Instruction;
  /** Runs all the parts, even if one of them raises an interrupt. */
  sequence(parts: readonly Instruction[]): Instruction;
  /** Makes the instruction fit to stand in more than one place. */
  shared(body: Instruction): Instruction;
  text(text: string): Instruction;
  /** Prints the value as `{{ }}` does, with the output filter and auto-escaping. */
  output(value: Operand): Instruction;
  /** Prints the value with neither the output filter nor escaping. */
  write(value: Operand): Instruction;
  assign(name: string, value: Operand): Instruction;
  /** Binds the value for the length of the body: to a name that templates see, or to none. */
  let(name: string | undefined, value: Operand, body: (variable: Operand) => Instruction): Instruction;
  /** Runs the body of the first case whose condition is truthy. */
  branch(cases: readonly { condition: Operand; body: Instruction }[], otherwise?: Instruction): Instruction;
  loop(loop: LoopOptions): Instruction;
  /** Leaves blocks until a loop answers `break` or `continue`. Any other signal leaves the scope. */
  interrupt(signal: string): Instruction;
  /** Computes the value for its effect, such as writing output or including a partial. */
  run(value: Operand): Instruction;
}

export interface LoopOptions {
  /** Yields an array, or another `Sequence`. */
  readonly items: Operand;
  readonly variable: string;
  /** A variable that describes the loop. Its getters must return plain values, and not promises. */
  readonly drop?: {
    readonly name: string;
    readonly type: new (loop: LoopState, argument: never) => Drop;
    readonly argument: Operand;
  };
  /** Gets a function that gives the drop. */
  body(drop: () => Operand): Instruction;
  /** Runs if there are no items. */
  otherwise?(): Instruction;
}
