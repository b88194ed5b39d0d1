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

/** Marks a tag or a filter that still works, and that templates should stop using. */
export interface Deprecation {
  /** The name of the one to use instead. */
  readonly replacement?: string;
  /** The replacement does the same with the same markup, so a tool may change the name unasked. */
  readonly isRename?: boolean;
  /** A sentence on what else has to change. */
  readonly advice?: string;
}

export interface FilterDefinition {
  readonly name: string;
  readonly aliases?: readonly string[];
  readonly description: string;
  /** A template that uses the filter, and its output. */
  readonly example?: readonly [template: string, output: string];
  /** For tools. It holds for the aliases too. */
  readonly deprecated?: Deprecation;
  /** Those of the aliases for which tools should ask for the name. */
  readonly deprecatedAliases?: readonly string[];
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

/** How many arguments a filter takes besides its input and its keywords, and how a call is written. */
export function arityOf(
  { parameters = [] }: FilterDefinition,
  name: string,
): { readonly least: number; readonly most: number; readonly usage: string } {
  let least = 0;
  let most = 0;
  for (const parameter of parameters) {
    if (parameter.type === "keywords") continue;
    most += parameter.rest ? Infinity : 1;
    if (!isOptional(parameter)) least++;
  }
  return {
    least,
    most,
    get usage() {
      const list = parameters.map((each) => (isOptional(each) ? `[${each.name}]` : each.name)).join(", ");
      return `input | ${name}${list && `: ${list}`}`;
    },
  };
}

function isOptional(parameter: Parameter): boolean {
  return (
    parameter.optional === true || parameter.rest === true || "default" in parameter || parameter.type === "keywords"
  );
}
