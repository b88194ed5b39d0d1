import type { Expression, FilterCall, Parameter } from "@decant/core";
import { defineCheck } from "../check.js";
import { originOf, resultOf, type StaticType, TYPE_NAMES, typeOf } from "../liquid/types.js";
import type { SourceFile } from "../project/source-file.js";

export const validFilterArgumentTypes = defineCheck({
  name: "ValidFilterArgumentTypes",
  description: "An input or an argument that a filter cannot convert to what it needs.",
  severity: "warning",
  types: ["liquid"],
  options: {},
  run({ file, report }) {
    for (const { input, filters } of file.liquid.nodes("pipeline")) {
      for (const [index, call] of filters.entries()) {
        const name = call.name.value;
        const filter = file.language.filters.get(name);
        if (!filter) continue;
        const before = filters[index - 1]?.name.value;
        const fault = before ? typeFault(filter.input, resultOf(before, file)) : valueFault(filter.input, input, file);
        if (fault) report(call.name, `The input of '${name}' ${fault}.`);
        for (const [parameter, value] of pairs(call, filter.parameters ?? [])) {
          const fault = valueFault(parameter.type, value, file);
          if (fault) report(value, `The argument '${parameter.name}' of '${name}' ${fault}.`);
        }
      }
    }
  },
});

function* pairs(call: FilterCall, parameters: readonly Parameter[]): Generator<[Parameter, Expression]> {
  const keys = parameters.find(({ type }) => type === "keywords")?.keys;
  const waiting = parameters.filter(({ type }) => type !== "keywords");
  for (const argument of call.arguments) {
    if (argument.kind === "argument") {
      const key = keys?.find(({ name }) => name === argument.name.value);
      if (key) yield [key, argument.value];
    } else {
      const parameter = waiting[0]?.rest ? waiting[0] : waiting.shift();
      if (parameter) yield [parameter, argument];
    }
  }
}

/** Liquid converts freely, so only a conversion that fails or loses the value is a fault. */
function typeFault(wanted: Parameter["type"], given: StaticType | undefined): string | undefined {
  const isNumeric = wanted === "number" || wanted === "integer";
  const isLost = isNumeric ? given === "array" || given === "boolean" : wanted === "string" && given === "array";
  return isLost
    ? `should be ${wanted === "integer" ? "an" : "a"} ${wanted}, but is ${TYPE_NAMES[given as StaticType]}`
    : undefined;
}

function valueFault(wanted: Parameter["type"], expression: Expression, file: SourceFile): string | undefined {
  if (wanted !== "string" && wanted !== "number" && wanted !== "integer") return undefined;
  const origin = originOf(expression, file);
  const text = origin.kind === "literal" && typeof origin.value === "string" ? origin.value : undefined;
  const written = (): string => file.text.slice(origin.start, origin.end);
  if (wanted === "number" && text && !/^\s*[-+]?\d/.test(text))
    return `should be a number, but is ${written()}, which counts as 0`;
  const spelling = origin.kind === "number" ? origin.text : text;
  if (wanted === "integer" && spelling !== undefined && !/^\s*[-+]?\d[\d_]*\s*$/.test(spelling))
    return `should be an integer, but is ${written()}`;
  return typeFault(wanted, typeOf(origin, file));
}
