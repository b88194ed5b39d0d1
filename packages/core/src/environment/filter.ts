import type { HostFunction } from "../lower/ir.js";
import type { Context } from "../render/context.js";
import type { Collection } from "../values/collection.js";
import type { Numeric } from "../values/number.js";

/** The types that a filter can ask for. The engine converts each operand before the call. */
export interface ValueTypes {
  any: unknown;
  string: string;
  number: Numeric;
  integer: number;
  boolean: boolean;
  list: readonly unknown[];
  /** A `list`, except that a `Collection` stays one, so that the filter can refine its query. */
  collection: readonly unknown[] | Collection;
}

export type ValueType = keyof ValueTypes;

export interface Parameter {
  readonly name: string;
  /** `keywords` gathers the named arguments into one object. */
  readonly type: ValueType | "keywords";
  readonly description?: string;
  readonly default?: unknown;
  /** May be left out, and is then `undefined`. */
  readonly optional?: boolean;
  /** Gathers the remaining arguments into an array. */
  readonly rest?: boolean;
  /** The named arguments to document. For `keywords` they are also converted, and others arrive as they are. */
  readonly keys?: readonly Parameter[];
}

export interface FilterDefinition {
  readonly name: string;
  readonly aliases?: readonly string[];
  readonly description: string;
  /** A template that uses the filter, and its output. */
  readonly example?: readonly [template: string, output: string];
  readonly input: ValueType;
  readonly parameters?: readonly Parameter[];
  /** For tools and docs. */
  readonly returns: ValueType;
  /** Nil goes in and nil comes out, without a call. */
  readonly keepsNil?: boolean;
  /** The result is the input with something added and nothing copied, so only its growth is charged. */
  readonly sharesInput?: boolean;
  /**
   * When the result is a safe string under auto-escaping. `escapes`: always, for the filter escapes
   * HTML itself. `builds`: always, and its text operands are escaped first. `preserves`: if one of
   * its text operands is safe, and the others are then escaped first.
   */
  readonly safety?: "escapes" | "builds" | "preserves";
  /** Replace the filter of this name that another plugin defines. */
  readonly overrides?: boolean;
  /** Gets the input, a value for each parameter, and the context. It may return a promise. */
  readonly apply: HostFunction;
}

type ValueOf<P extends Parameter> = P["type"] extends ValueType
  ? P extends { rest: true }
    ? ValueTypes[P["type"]][]
    : ValueTypes[P["type"]] | (P extends { optional: true } ? undefined : never)
  : KeywordsOf<P["keys"]>;

type KeywordsOf<Keys> = Readonly<Record<string, unknown>> &
  (Keys extends readonly Parameter[] ? { readonly [Key in Keys[number] as Key["name"]]: ValueOf<Key> } : unknown);

type ValuesOf<Parameters extends readonly Parameter[]> = {
  -readonly [Index in keyof Parameters]: ValueOf<Parameters[Index]>;
};

/** Declares a filter. The types of `apply`'s parameters follow from the signature. */
export function defineFilter<Input extends ValueType, const Parameters extends readonly Parameter[] = []>(
  definition: Omit<FilterDefinition, "input" | "parameters" | "apply"> & {
    readonly input: Input;
    readonly parameters?: Parameters;
    apply(input: ValueTypes[Input], ...rest: [...ValuesOf<Parameters>, context: Context]): unknown;
  },
): FilterDefinition {
  return Object.freeze({ ...definition }) as FilterDefinition;
}
