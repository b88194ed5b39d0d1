// What the grammar yields, beyond the nodes of core.
import type { Expression, FilterCall, Name, Span } from "@decant/core";

/** A variable, or with a base the properties of a literal. */
export interface Path extends Span {
  readonly kind: "js-path";
  readonly base: Expression | undefined;
  readonly keys: readonly (Name | Expression)[];
}

export interface Filtered extends Span {
  readonly kind: "js-filtered";
  readonly input: Expression;
  readonly filters: readonly FilterCall[];
}

/** One call of a filter that the program registered. It exists only while lowering. */
export interface HostCall extends Span {
  readonly kind: "js-call";
  readonly input: Expression;
  readonly call: FilterCall;
  /** Whether another such filter is the only one to see the result. */
  readonly staysWithHost: boolean;
}

/** The items of a loop, with its options applied in the order in which they are written. */
export interface Arranged extends Span {
  readonly kind: "js-arranged";
  readonly collection: Expression;
  readonly options: readonly Entry[];
}

export interface Junction extends Span {
  readonly kind: "js-junction";
  readonly operands: readonly Expression[];
  readonly connectives: readonly ("and" | "or")[];
}

/**
 * `js-truth` follows the option `jsTruthy`, `js-lenient` the option `lenientIf`, and `js-escaped`
 * the option `outputEscape`.
 */
export interface Wrapper<Kind extends WrapperKind> extends Span {
  readonly kind: Kind;
  readonly value: Expression;
}

type WrapperKind = "js-not" | "js-truth" | "js-lenient" | "js-escaped";

declare module "@decant/core" {
  interface ExpressionKinds {
    "js-path": Path;
    "js-filtered": Filtered;
    "js-call": HostCall;
    "js-arranged": Arranged;
    "js-junction": Junction;
    "js-not": Wrapper<"js-not">;
    "js-truth": Wrapper<"js-truth">;
    "js-lenient": Wrapper<"js-lenient">;
    "js-escaped": Wrapper<"js-escaped">;
  }
}

export function wrapped(kind: WrapperKind, value: Expression): Expression {
  return { kind, value, start: value.start, end: value.end } as Expression;
}

/** The name, if the expression is nothing but a variable's. */
export function bareName(node: Expression | undefined): string | undefined {
  const key = node?.kind === "js-path" && !node.base && node.keys.length === 1 ? node.keys[0] : undefined;
  return key?.kind === "name" ? key.value : undefined;
}

export interface Leading {
  readonly node: Expression | undefined;
  readonly end: number;
}

export interface PartialCall {
  readonly partial: Expression;
  readonly bindings: readonly Binding[];
  readonly entries: readonly Entry[];
}

export interface Binding {
  readonly preposition: "with" | "for";
  readonly value: Expression;
  readonly alias: string | undefined;
}

/** A name without a value has the value `true`. */
export interface Entry extends Span {
  readonly kind: "argument";
  readonly name: Name;
  readonly value: Expression;
}

export interface Loop {
  readonly variable: Name;
  readonly collection: Expression;
  readonly loopName: string;
  readonly options: readonly Entry[];
}

export interface Cycle {
  readonly group: Expression | undefined;
  readonly values: readonly Expression[];
  /** Cycles without a group share their place if they are written alike. */
  readonly spelling: string;
}
