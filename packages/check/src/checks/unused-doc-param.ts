import { defineCheck } from "../check.js";
import { docOf } from "../liquid/doc.js";
import { withLine } from "../liquid/spans.js";
import { isReadWithin } from "../liquid/visibility.js";

export const unusedDocParam = defineCheck({
  name: "UnusedDocParam",
  description: "A `@param` that the partial never reads.",
  severity: "warning",
  types: ["liquid"],
  options: {},
  run({ file, project, report }) {
    for (const parameter of docOf(file)?.parameters ?? []) {
      const { name } = parameter;
      if (isReadWithin(name.value, file, project)) continue;
      report(name, `The parameter '${name.value}' is declared but never used.`, {
        suggestions: [{ message: `Remove '${name.value}'`, edits: [{ ...withLine(parameter, file), text: "" }] }],
      });
    }
  },
});
