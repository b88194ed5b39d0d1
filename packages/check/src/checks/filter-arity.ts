import type { FilterCall, FilterDefinition } from "@decant/core";
import { arityOf } from "@decant/core/tooling";
import { defineCheck } from "../check.js";

export const filterArity = defineCheck({
  name: "FilterArity",
  description: "A filter with too few or too many arguments.",
  severity: "error",
  types: ["liquid"],
  options: {},
  run({ file, report }) {
    for (const call of file.liquid.nodes("filter")) {
      const filter = file.language.filters.get(call.name.value);
      const fault = filter && faultOf(call, filter);
      if (fault) report({ start: call.name.start, end: call.end }, `The filter '${call.name.value}' ${fault}`);
    }
  },
});

function faultOf({ name, arguments: list }: FilterCall, filter: FilterDefinition): string | undefined {
  const named = list.flatMap((argument) => (argument.kind === "argument" ? argument.name.value : []));
  const keywords = filter.parameters?.find(({ type }) => type === "keywords");
  // Named arguments that a filter does not ask for arrive as one more value.
  const given = list.length - named.length + Number(named.length > 0 && !keywords);
  const arity = arityOf(filter, name.value);
  if (given < arity.least || given > arity.most)
    return `takes ${countOf(arity.least, arity.most)}, but is given ${given || "none"}. Usage: ${arity.usage}`;
  const missing = keywords?.keys?.find((key) => !key.optional && !("default" in key) && !named.includes(key.name));
  return missing && `needs the named argument '${missing.name}'.`;
}

function countOf(least: number, most: number): string {
  const spell = (count: number): string => `${count || "no"} argument${count === 1 ? "" : "s"}`;
  if (most === Infinity) return `at least ${spell(least)}`;
  return least === most ? spell(most) : least === 0 ? `at most ${spell(most)}` : `${least} to ${spell(most)}`;
}
