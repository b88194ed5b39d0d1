// What tags and expressions lower to. Both back ends know these nodes, and no tag or filter.
import type { Context } from "../render/context.js";
import type { LoopState } from "../render/loop.js";
import type { Drop } from "../values/drop.js";
import type { Operator } from "../values/operators.js";
import type { Layout } from "./layout.js";

export interface Unit {
  readonly body: Block;
  readonly layout: Layout;
  /** Roughly the number of operands and instructions. */
  readonly size: number;
}

/** Gets the values of its operands, and then the context. It may return a promise. */
export type HostFunction = (...parameters: never[]) => unknown;

/** Something that yields a value. `at` is the offset where an error in it is reported. */
export type Operand =
  | { readonly type: "constant"; readonly value: unknown }
  /** A variable of an enclosing block, whose slot is always set. */
  | { readonly type: "slot"; readonly slot: number }
  | { readonly type: "variable"; readonly slot: number; readonly at: number }
  | PathOperand
  /** A getter of a loop's drop, which is known to yield a value that needs no adopting. */
  | {
      readonly type: "field";
      readonly slot: number;
      readonly name: string;
      readonly getter: (this: Drop) => unknown;
    }
  | CallOperand
  | { readonly type: "convert"; readonly value: Operand; readonly conversion: Conversion }
  | PipeOperand
  | CompareOperand
  | LogicalOperand
  | {
      readonly type: "choose";
      readonly condition: Operand;
      readonly value: Operand;
      readonly otherwise: Operand;
    }
  | { readonly type: "list"; readonly items: readonly Operand[] }
  | { readonly type: "capture"; readonly body: Instruction }
  /** A function that sets the slots to its arguments, and yields the body's value. */
  | { readonly type: "closure"; readonly slots: readonly number[]; readonly body: Operand };

export interface PathOperand {
  readonly type: "path";
  readonly object: Operand;
  /** A string was written after a dot, and so may also be a command such as `size`. */
  readonly keys: readonly (string | Operand)[];
  readonly at: number;
}

export interface CallOperand {
  readonly type: "call";
  readonly function: HostFunction;
  readonly arguments: readonly Operand[];
  readonly at: number;
}

export interface Conversion {
  convert(value: unknown, context: Context): unknown;
  /** The values that `convert` returns as they are: numbers, or text no longer than `SMALL`. */
  readonly passes?: "number" | "short text";
}

export interface PipeOperand {
  readonly type: "pipe";
  readonly input: Operand;
  readonly stages: readonly Stage[];
}

/** One filter. `apply` gets the converted input, the arguments and the context. */
export interface Stage {
  readonly at: number;
  /** Nil passes the stage by. */
  readonly keepsNil: boolean;
  readonly input: Conversion;
  readonly arguments: readonly Operand[];
  readonly apply: HostFunction;
  /**
   * Adopts and charges a result. A number need not go through it, nor text no longer than `budget.free`
   * if the input was no safe string and no text longer than `SMALL`.
   */
  accept(result: unknown, input: unknown, context: Context): unknown;
}

export interface CompareOperand {
  readonly type: "compare";
  readonly operator: Operator;
  readonly left: Operand;
  readonly right: Operand;
  readonly at: number;
}

/** Yields a boolean. It stops at a true operand before `or`, and at a false one before `and`. */
export interface LogicalOperand {
  readonly type: "logical";
  readonly operands: readonly Operand[];
  readonly connectives: readonly ("and" | "or")[];
}

/** Something that is run for its effect. */
export type Instruction =
  | { readonly type: "text"; readonly text: string }
  | { readonly type: "output"; readonly value: Operand; readonly conversion: Conversion }
  | { readonly type: "assign"; readonly slot: number; readonly value: Operand }
  | { readonly type: "let"; readonly slot: number; readonly value: Operand; readonly body: Instruction }
  | BranchInstruction
  | LoopInstruction
  | { readonly type: "interrupt"; readonly signal: string }
  | { readonly type: "run"; readonly value: Operand }
  /** Runs to its end, even if one of its parts raises an interrupt. */
  | { readonly type: "sequence"; readonly parts: readonly Instruction[] }
  /** Stands in several places, so that a compiler should emit it once and call it. */
  | { readonly type: "shared"; readonly body: Instruction }
  | Block;

export interface BranchInstruction {
  readonly type: "branch";
  readonly cases: readonly { readonly condition: Operand; readonly body: Instruction }[];
  readonly otherwise: Instruction | undefined;
}

export interface LoopInstruction {
  readonly type: "loop";
  /** Yields a `Sequence`. */
  readonly items: Operand;
  readonly slot: number;
  readonly drop: LoopDrop | undefined;
  readonly body: Instruction;
  readonly otherwise: Instruction | undefined;
  readonly at: number;
}

export interface LoopDrop {
  readonly slot: number;
  readonly type: new (loop: LoopState, argument: never) => Drop;
  readonly argument: Operand;
  /** Whether anything in the loop's body reads the slot. */
  isNamed: boolean;
}

/** The statements of a body. It stops early for an interrupt. */
export interface Block {
  readonly type: "block";
  readonly steps: readonly Step[];
}

export interface Step {
  readonly instruction: Instruction;
  /** -1 keeps the position of whatever ran before. */
  readonly at: number;
  /** Whether an interrupt can be pending after this step. */
  readonly mayInterrupt: boolean;
  /** Present where errors are written inline. */
  readonly guard: Guard | undefined;
}

export interface Guard {
  /** The offset whose line the error names. */
  readonly at: number;
  readonly isSilent: boolean;
}
