import { defineCheck } from "../check.js";
import { withLine } from "../liquid/spans.js";
import { type Assignment, variablesOf } from "../liquid/variables.js";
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
    const { assignments } = variablesOf(file);
    const wrappers = wrapperNames(assignments);
    for (const { name, tag } of assignments) {
      if (!ONLY_ASSIGN.includes(tag.name) || name.value.startsWith("_") || wrappers.has(name.value)) continue;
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

/** A `capture` around other assignments is the usual way to swallow their whitespace. */
function wrapperNames(assignments: readonly Assignment[]): Set<string> {
  const wrappers = assignments.filter(({ tag }, index) => (assignments[index + 1]?.tag.start ?? tag.end) < tag.end);
  return new Set(wrappers.map(({ name }) => name.value));
}
