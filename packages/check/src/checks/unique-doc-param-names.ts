import { defineCheck } from "../check.js";
import { docOf } from "../liquid/doc.js";
import { withLine } from "../liquid/spans.js";

export const uniqueDocParamNames = defineCheck({
  name: "UniqueDocParamNames",
  description: "A second `@param` of one name.",
  severity: "error",
  types: ["liquid"],
  options: {},
  run({ file, report }) {
    const seen = new Set<string>();
    for (const parameter of docOf(file)?.parameters ?? []) {
      const { name } = parameter;
      if (seen.size < seen.add(name.value).size) continue;
      report(name, `The parameter '${name.value}' is declared more than once.`, {
        suggestions: [{ message: "Remove this declaration", edits: [{ ...withLine(parameter, file), text: "" }] }],
      });
    }
  },
});
