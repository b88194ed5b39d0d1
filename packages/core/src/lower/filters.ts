import { arityOf, type FilterDefinition, type Parameter } from "../environment/filter.js";
import type { Options } from "../environment/options.js";
import { LiquidError, quote } from "../errors/liquid-error.js";
import { suggestion } from "../errors/suggestion.js";
import { sizeOf } from "../render/budget.js";
import type { Context } from "../render/context.js";
import type { Expression, FilterCall, NamedArgument, Pipeline } from "../tree/nodes.js";
import { hashFrom } from "../values/hash.js";
import { CONVERSIONS, converted } from "./conversions.js";
import { failure } from "./expressions.js";
import type { Operand, Stage } from "./ir.js";
import type { Lowering } from "./lowering.js";
import { acceptGrowth, acceptResult } from "./results.js";
import { safeStage } from "./safe-filters.js";

/** About what an entry of a small hash takes, with its share of the hash. */
const ENTRY_SIZE = 256;

export function lowerPipeline(node: Pipeline, ir: Lowering): Operand {
  const input = ir.expression(node.input);
  const stages = node.filters.map((call) => lowerFilter(call, ir)).filter((stage) => stage !== undefined);
  return stages.length === 0 ? input : { type: "pipe", input, stages };
}

export function outputFilterStage(filter: NonNullable<Options["outputFilter"]>, ir: Lowering): Stage {
  if (typeof filter === "function") return { ...PASS_THROUGH, at: ir.at, apply: filter };
  const span = { start: ir.at, end: ir.at };
  return lowerFilter(
    { kind: "filter", name: { kind: "name", value: filter, ...span }, arguments: [], ...span },
    ir,
  ) as Stage;
}

const PASS_THROUGH: Stage = {
  at: 0,
  keepsNil: false,
  input: CONVERSIONS.any,
  arguments: [],
  apply: (input: unknown) => input,
  accept: acceptResult,
};

function lowerFilter(call: FilterCall, ir: Lowering): Stage | undefined {
  const { value: name, start: at } = call.name;
  const { filters } = ir.engine;
  const failing = (error: LiquidError): Stage => ({
    ...PASS_THROUGH,
    at,
    arguments: [failure(error, at, ir)],
  });
  const filter = filters.get(name);
  if (!filter) {
    if (!ir.options.strictFilters) return undefined;
    return failing(
      new LiquidError("undefined-filter", `Undefined filter ${quote(name)}`, {
        hint: suggestion(name, filters.keys()),
      }),
    );
  }

  const named = call.arguments.filter((argument) => argument.kind === "argument");
  const positional = call.arguments.filter((argument): argument is Expression => argument.kind !== "argument");
  const values = positional.map((argument) => ir.expression(argument));
  const parameters = filter.parameters ?? [];
  // As in Ruby, named arguments that a filter does not ask for arrive as one more value: a hash.
  if (named.length > 0 && !parameters.some(({ type }) => type === "keywords"))
    values.push(hashOperand(namedValues(named, ir), ir));
  const error = arityError(filter, name, values.length);
  if (error) return failing(error);

  const isSafeAware = ir.options.autoEscape && filter.safety !== undefined;
  const operands = parameters.map((parameter): Operand => {
    if (parameter.type === "keywords") return keywords(namedValues(named, ir), parameter.keys ?? [], at, ir);
    const { type } = parameter;
    if (parameter.rest) return ir.list(values.splice(0).map((value) => converted(value, type, at)));
    return argumentFor(
      isSafeAware && type === "string" ? { ...parameter, type: "any" } : parameter,
      values.shift(),
      at,
      ir,
    );
  });
  const stage: Stage = {
    at,
    keepsNil: filter.keepsNil === true,
    input: CONVERSIONS[filter.input],
    arguments: operands,
    apply: filter.apply,
    accept: filter.sharesInput ? acceptGrowth : acceptResult,
  };
  return isSafeAware ? safeStage(stage, filter) : stage;
}

function argumentFor(parameter: Parameter, value: Operand | undefined, at: number, ir: Lowering): Operand {
  return value && parameter.type !== "keywords" ? converted(value, parameter.type, at) : ir.constant(parameter.default);
}

function namedValues(named: readonly NamedArgument[], ir: Lowering): Map<string, Operand> {
  return new Map(named.map(({ name, value }) => [name.value, ir.expression(value)]));
}

/** A filter's own keywords never reach a template, so constant ones make one object for all calls. */
function keywords(values: Map<string, Operand>, keys: readonly Parameter[], at: number, ir: Lowering): Operand {
  for (const key of keys) {
    if (values.has(key.name) || "default" in key) values.set(key.name, argumentFor(key, values.get(key.name), at, ir));
    else if (!key.optional) return failure(new LiquidError("invalid-argument", `missing keyword: ${key.name}`), at, ir);
  }
  const operands = [...values.values()];
  if (!operands.every((operand) => operand.type === "constant")) return hashOperand(values, ir);
  const constants = operands.map(({ value }) => value);
  return ir.constant(Object.freeze(hashOf([...values.keys()], constants)));
}

function hashOperand(values: ReadonlyMap<string, Operand>, ir: Lowering): Operand {
  return ir.call(zip, [ir.constant([...values.keys()]), ir.list([...values.values()])]);
}

function zip(names: readonly string[], values: readonly unknown[], context: Context): unknown {
  // A filter may return this hash, and so keep its values, or a whole chain of hashes, alive.
  let size = 0;
  for (const value of values) {
    const canChain = Array.isArray(value) || (typeof value === "object" && value && !Object.getPrototypeOf(value));
    if (canChain) context.retain(ENTRY_SIZE);
    else size += sizeOf(value);
  }
  context.allocate(size);
  return hashOf(names, values);
}

function hashOf(names: readonly string[], values: readonly unknown[]): object {
  return Object.setPrototypeOf(hashFrom(names.map((name, index) => [name, values[index]])), null);
}

function arityError(filter: FilterDefinition, name: string, given: number): LiquidError | undefined {
  const arity = arityOf(filter, name);
  const { least, most } = arity;
  if (given >= least && given <= most) return undefined;
  // Ruby counts the input among the arguments.
  const expected = least === most ? `${least + 1}` : most === Infinity ? `${least + 1}+` : `${least + 1}..${most + 1}`;
  return new LiquidError("invalid-argument", `wrong number of arguments (given ${given + 1}, expected ${expected})`, {
    hint: `Usage: ${arity.usage}`,
  });
}
