import { audit } from "@decant/conformance";
import { environment } from "@decant/core";
import { Liquid } from "@decant/liquidjs";
import { standardFilters } from "@decant/standard-filters";
import { expect, test } from "vitest";

/** The package keeps its environment to itself, but a function in the data is given Decant's context. */
function insidesOf(liquid) {
  const contexts = [];
  liquid.parseAndRenderSync("{{ look }}", { look: (context) => contexts.push(context) });
  const [context] = contexts;
  const standard = new Set(standardFilters().filters);
  const filters = [...new Set(context.run.engine.filters.values())].filter((filter) => !standard.has(filter));
  return { filters, registers: context.registers };
}

test.each([{}, { jsTruthy: true, jekyllWhere: true }])("no filter goes round a gate, with %o", async (options) => {
  const { filters, registers } = insidesOf(new Liquid(options));
  const idle = new Set(filters.map(({ name }) => name));
  expect(idle).toContain("group_by_exp");
  const lent = filters.map((filter) => ({
    ...filter,
    overrides: false,
    apply(...operands) {
      Object.assign(operands.at(-1).registers, registers);
      const result = filter.apply(...operands);
      idle.delete(filter.name);
      return result;
    },
  }));
  expect(await audit(environment().use({ name: "liquidjs", filters: lent }).build())).toEqual([]);
  expect([...idle], "filters that only ever failed").toEqual([]);
});
