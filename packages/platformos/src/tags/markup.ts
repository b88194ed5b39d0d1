import type {
  Builder,
  Expression,
  ExpressionKinds,
  FilterCall,
  Grammar,
  MarkupRules,
  Match,
  Name,
  NamedArgument,
  Operand,
} from "@decant/core";
import { filterCall, filtered } from "../syntax/literals.js";
import { rules } from "./markup.ohm.js";

/** A variable, or a place inside the value of one. */
export type Target = Name | ExpressionKinds["variable"];

export interface Write {
  readonly target: Target;
  readonly operator: "=" | "<<";
}

export interface Assignment extends Write {
  readonly value: Expression;
}

export interface Operands {
  /** The value before the named arguments, such as the name of a partial. */
  readonly subject?: Expression;
  readonly arguments: readonly NamedArgument[];
  /** Filters that were written where platformOS applies none. */
  readonly ignoredFilters?: readonly Name[];
}

export interface Call extends Write, Operands {
  readonly subject: Expression;
}

export interface Query extends Operands {
  readonly target: Name;
  readonly filters: readonly FilterCall[];
}

export interface Export extends Operands {
  readonly variables: readonly ExpressionKinds["variable"][];
}

export const OPERANDS: MarkupRules = { rule: "Operands", lax: "laxOperands" };
export const SETTINGS: MarkupRules = { rule: "Settings", lax: "laxSettings" };
export const OPTIONAL_OPERANDS: MarkupRules = "OptionalOperands";

/** A value, and the filters after it that have no effect. */
interface Value {
  readonly value: Expression;
  readonly strays: readonly FilterCall[];
}

const first = (_match: Match, value: unknown): unknown => value;
const second = (_match: Match, _first: unknown, value: unknown): unknown => value;

function assignment(_match: Match, target: Target, operator: Write["operator"], value: Expression): Assignment {
  return { target, operator, value };
}

function call(_match: Match, target: Target, operator: Write["operator"], operands: Call): Call {
  return { ...operands, target, operator };
}

function strayOperands(strays: readonly FilterCall[]): Operands {
  return {
    arguments: strays.flatMap(({ name, arguments: [value], start, end }) =>
      value ? { kind: "argument", name, value: value as Expression, start, end } : [],
    ),
    ignoredFilters: strays.map(({ name }) => name),
  };
}

function merged(parts: readonly Operands[]): Operands {
  const ignoredFilters = parts.flatMap((part) => part.ignoredFilters ?? []);
  return { arguments: parts.flatMap((part) => part.arguments), ...(ignoredFilters.length > 0 && { ignoredFilters }) };
}

export const grammar: Grammar = {
  rules,
  actions: {
    PlatformAssignment: assignment,
    HashAssignment: assignment,
    SessionAssignment: assignment,
    KeyedTarget: ({ start, end }, root: Name, keys: Name[]) => ({
      kind: "variable",
      path: [root, ...keys],
      start,
      end,
    }),
    VariableNameAlone: (_match, { value, start, end }: Name): Name => ({ kind: "name", value, start, end }),
    CatchMarkup: (_match, name: Name | undefined) => name ?? null,
    variableName: ({ start, end }, value: string): Name => ({ kind: "name", value, start, end }),

    FunctionMarkup: call,
    LaxFunctionMarkup: call,
    GraphqlMarkup: (_match, target: Name, subject: Expression | undefined, _comma, list: [], filters: []): Query => ({
      target,
      ...(subject && { subject }),
      arguments: list,
      filters,
    }),
    GraphqlQuery: second,
    GraphqlArgument: first,
    ExportMarkup: (_match, variables: Export["variables"], rest: Operands): Export => ({ variables, ...rest }),
    ExportedName: first,

    Operands: (_match, { value, strays }: Value, _comma, _unnamed, rest: Operands): Operands => ({
      subject: value,
      ...merged([strayOperands(strays), rest]),
    }),
    Settings: second,
    TagArguments: (_match, parts: Operands[]) => merged(parts),
    TagArgument: ({ start }, name: Name, _colon, { value, strays }: Value) =>
      merged([{ arguments: [{ kind: "argument", name, value, start, end: value.end }] }, strayOperands(strays)]),
    PairValue: ({ start, end }, name: Name, _colon, _ignored): Value => ({
      value: { kind: "variable", path: [name], start, end },
      strays: [],
    }),
    FilteredLiteral: (match, input: Expression, filters: []): Value => ({
      value: filtered(match, input, filters),
      strays: [],
    }),
    LiteralFilter: filterCall,
    LiteralFilterArguments: second,
    BareValue: (_match, value: Expression, strays: FilterCall[]): Value => ({ value, strays }),
    StrayFilter: filterCall,
    StrayValues: second,

    laxOperands: (_match, subject: Expression, list: NamedArgument[]): Operands => ({ subject, arguments: list }),
    laxSettings: (_match, list: NamedArgument[]): Operands => ({ arguments: list }),
  },
};

/** Named arguments by name. Of two with one name, the last counts. */
export type Arguments = ReadonlyMap<string, unknown>;

/** Yields `Arguments`. */
export function lowerArguments(list: readonly NamedArgument[], ir: Builder): Operand {
  const names = list.map(({ name }) => name.value);
  const collect = (values: unknown[]): Arguments => new Map(names.map((name, index) => [name, values[index] ?? null]));
  return ir.call(collect, [ir.list(list.map(({ value }) => ir.expression(value)))]);
}

/** Yields the subject, or nil, and then the `Arguments`. */
export function lowerOperands({ subject, arguments: list }: Operands, ir: Builder): [Operand, Operand] {
  return [subject ? ir.expression(subject) : ir.constant(null), lowerArguments(list, ir)];
}

export function argumentNames({ arguments: list }: Pick<Operands, "arguments">): string[] {
  return list.map(({ name }) => name.value);
}
