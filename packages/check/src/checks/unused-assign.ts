import { defineCheck } from "../check.js";
import { withLine } from "../liquid/spans.js";
import { variablesOf } from "../liquid/variables.js";
import { isEverRead } from "../liquid/visibility.js";

/** Other tags that assign, such as one that runs a query, are there for what else they do. */
const ONLY_ASSIGN = ["assign", "capture"];

export const unusedAssign = defineCheck({
  name: "UnusedAssign",
  description: "A variable that is assigned and never read. A name that starts with `_` is exempt.",
  severity: "warning",
  types: ["liquid"],
  options: {},
  run({ file, project, report }) {
    for (const { name, tag } of variablesOf(file).assignments) {
      if (!ONLY_ASSIGN.includes(tag.name) || name.value.startsWith("_")) continue;
      if (isEverRead(name.value, file, project)) continue;
      // No fix, since a filter in it may have an effect.
      const removal = {
        message: `Remove the assignment to '${name.value}'`,
        edits: [{ ...withLine(tag, file), text: "" }],
      };
      report(name, `The variable '${name.value}' is assigned but never used.`, { suggestions: [removal] });
    }
  },
});
