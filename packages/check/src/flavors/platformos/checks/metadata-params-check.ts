import { defineCheck } from "../../../check.js";
import { entriesOf, scalarAt, valueAt } from "../../../data/tree.js";
import { callsOf, targetOf } from "../../../liquid/calls.js";
import { docOf } from "../../../liquid/doc.js";
import { type Use, variablesOf } from "../../../liquid/variables.js";
import { misspelling } from "../../../misspelling.js";
import type { SourceFile } from "../../../project/source-file.js";
import { dataOf } from "../app.js";

export const metadataParamsCheck = defineCheck({
  name: "MetadataParamsCheck",
  description: "Arguments that do not match the `metadata.params` in the front matter of the partial.",
  severity: "error",
  types: ["liquid"],
  options: {},
  run({ file, project, report }) {
    for (const call of callsOf(file)) {
      const partial = call.isIsolated ? targetOf(call, file, project) : undefined;
      const params = partial && valueAt(dataOf(partial)?.root, "metadata", "params");
      // A `doc` tag says more, and has checks of its own.
      if (!partial || params?.kind !== "hash" || docOf(partial)?.parameters.length) continue;
      const declared = entriesOf(params).map(({ key }) => key);
      for (const { name } of call.arguments) {
        if (declared.includes(name.value)) continue;
        const message = `The partial does not declare '${name.value}' in its metadata.params.`;
        const fault = misspelling(file, name, message, name.value, declared);
        // Many projects list only the examples for a style guide there, and the argument works all the same.
        report(fault, fault.message, { ...fault.remedies, isDoubtful: variablesOf(partial).read.has(name.value) });
      }
      for (const { key, value } of params.entries) {
        const isOptional = scalarAt(value, "required") === false || scalarAt(value, "optional") === true;
        const isRequired = scalarAt(value, "required") === true || (!isOptional && isNeeded(key, partial));
        if (isRequired && !call.variables.includes(key))
          report(call.name ?? call.tag, `The partial needs the parameter '${key}'.`);
      }
    }
  },
});

/** The partial reads it, and nowhere provides for its absence. */
function isNeeded(name: string, partial: SourceFile): boolean {
  const uses = variablesOf(partial).uses.filter((use) => use.name.value === name && !use.isBound);
  return name !== "context" && uses.some((use) => !use.isAssigned) && !uses.some((use) => isGuard(use, partial));
}

function isGuard({ node }: Use, { liquid }: SourceFile): boolean {
  const parent = liquid.parentOf(node);
  if (parent?.kind === "pipeline") return parent.filters[0]?.name.value === "default";
  if (parent?.kind === "tag" || parent?.kind === "branch")
    return ["if", "unless", "elsif", "case"].includes(parent.name);
  return parent?.kind === "comparison" || parent?.kind === "logical";
}
