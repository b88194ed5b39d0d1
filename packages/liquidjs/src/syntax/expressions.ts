import {
  type Builder,
  type Context,
  defineExpression,
  type Expression,
  type ExpressionDefinition,
  LiquidError,
  type Operand,
} from "@decant/core";
import { plainValue } from "@decant/core/values";
import { callFilter, handlerOf, isRaw } from "../extend/filter.js";
import { builtinName } from "../filters/index.js";
import type { Liquid } from "../liquid.js";
import { arranged } from "../tags/for.js";
import { toHost } from "../values/host.js";
import { type Filtered, type HostCall, type Junction, type Path, type Wrapper, wrapped } from "./nodes.js";
import { lowerPath } from "./paths.js";

/** The meaning of the grammar's nodes, under an engine's options and with its filters. */
export function expressionsFor(liquid: Liquid, strictVariables: boolean): ExpressionDefinition[] {
  const { options } = liquid;
  let isStrict = strictVariables;

  function lenient({ value }: Wrapper<"js-lenient">, ir: Builder): Operand {
    const outer = isStrict;
    isStrict &&= !options.lenientIf;
    try {
      return ir.expression(value);
    } finally {
      isStrict = outer;
    }
  }

  function escaped({ value }: Wrapper<"js-escaped">, ir: Builder): Operand {
    const last = value.kind === "js-filtered" ? value.filters.at(-1) : undefined;
    const operand = ir.expression(value);
    const handler = options.outputEscape;
    if (!handler || (last && isRaw(liquid.filters[last.name.value]))) return operand;
    return ir.call(callFilter, [ir.constant({ name: "outputEscape", handler, keys: [] }), operand, ir.list([])]);
  }

  function hostCall({ input, call, staysWithHost }: HostCall, ir: Builder): Operand {
    const name = call.name.value;
    const keys = call.arguments.map((each) => (each.kind === "argument" ? each.name.value : undefined));
    const filter = ir.constant({ name, handler: handlerOf(liquid.filters[name]), keys, staysWithHost });
    const operand = ir.expression(input);
    const values = call.arguments.map((each) => ir.expression(each.kind === "argument" ? each.value : each));
    return ir.call(callFilter, [filter, operand, ir.list(values)]);
  }

  const truth = (value: Expression): Expression => wrapped("js-truth", value);
  return [
    defineExpression<Path>({ name: "js-path", lower: (node, ir) => lowerPath(node, isStrict, ir) }),
    defineExpression<Filtered>({ name: "js-filtered", lower: (node, ir) => ir.expression(chain(node, liquid)) }),
    defineExpression<HostCall>({ name: "js-call", lower: hostCall }),
    arranged,
    defineExpression<Junction>({
      name: "js-junction",
      lower: (node, ir) =>
        ir.choose(
          ir.expression({ ...node, kind: "logical", operands: node.operands.map(truth) }),
          ir.constant(true),
          ir.constant(false),
        ),
    }),
    defineExpression<Wrapper<"js-not">>({
      name: "js-not",
      lower: ({ value }, ir) => ir.choose(ir.expression(truth(value)), ir.constant(false), ir.constant(true)),
    }),
    defineExpression<Wrapper<"js-truth">>({
      name: "js-truth",
      lower: ({ value }, ir) => (options.jsTruthy ? ir.call(isJsTruthy, [ir.expression(value)]) : ir.expression(value)),
    }),
    defineExpression<Wrapper<"js-lenient">>({ name: "js-lenient", lower: lenient }),
    defineExpression<Wrapper<"js-escaped">>({ name: "js-escaped", lower: escaped }),
  ];
}

/** Built-in filters run as core's pipelines, and the program's own as calls between them. */
function chain({ input, filters, start, end }: Filtered, liquid: Liquid): Expression {
  let node = filters[0]?.name.value === "default" ? wrapped("js-lenient", input) : input;
  for (const call of filters) {
    const filter = requireFilter(call.name.value, call.name.start, liquid);
    if (!filter) continue;
    const value = builtinName(filter);
    if (value === undefined) {
      const given = node.kind === "js-call" ? { ...node, staysWithHost: true } : node;
      node = { kind: "js-call", input: given, call, staysWithHost: false, start, end };
      continue;
    }
    const stage = { ...call, name: { ...call.name, value } };
    node =
      node.kind === "pipeline"
        ? { ...node, filters: [...node.filters, stage] }
        : { kind: "pipeline", input: node, filters: [stage], start, end };
  }
  return node;
}

export function requireFilter(name: string, offset: number, { filters, options }: Liquid): object | undefined {
  const filter = filters[name];
  if (filter || !options.strictFilters) return filter;
  throw new LiquidError("undefined-filter", `undefined filter: ${name}`, { offset });
}

export function isJsTruthy(value: unknown, context: Context): boolean {
  return Boolean(toHost(plainValue(value), context));
}
