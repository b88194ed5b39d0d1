import { defineCheck } from "../../../check.js";
import { misspelling } from "../../../misspelling.js";
import { QUERY_TAGS, tagsNamed } from "../markup.js";
import { operationOf, queryOf } from "../query.js";

export const graphqlVariablesCheck = defineCheck({
  name: "GraphQLVariablesCheck",
  description: "An argument that a query does not declare, or a required variable that the tag does not pass.",
  severity: "error",
  types: ["liquid"],
  options: {},
  run({ file, project, report }) {
    for (const tag of tagsNamed(file, QUERY_TAGS)) {
      const operation = operationOf(queryOf(tag, project));
      if (!operation) continue;
      const { variableDefinitions: variables = [] } = operation;
      const { subject, target, arguments: list = [] } = tag.markup;
      const declared = variables.map(({ variable }) => variable.name.value);
      const own = tag.name === "graphql" ? ["args"] : ["args", "result_name"];
      for (const { name } of list) {
        if (declared.includes(name.value) || own.includes(name.value)) continue;
        const fault = misspelling(file, name, `The query has no variable '${name.value}'.`, name.value, declared);
        report(fault, fault.message, fault.remedies);
      }
      const given = new Set(list.map(({ name }) => name.value));
      // `args` can hold any of them.
      for (const { variable, type, defaultValue } of given.has("args") ? [] : variables) {
        if (type.kind === "NonNullType" && !defaultValue && !given.has(variable.name.value))
          report(subject ?? target ?? tag, `The query requires the variable '${variable.name.value}'.`);
      }
    }
  },
});
