import { defineCheck } from "../check.js";
import { descendantsOf, repeatedKeys } from "../data/tree.js";

export const validJson = defineCheck({
  name: "ValidJSON",
  description: "A JSON file with a repeated key, or with content that the platform does not accept.",
  severity: "error",
  types: ["json"],
  options: {},
  run({ file, project, report }) {
    const { conventions } = project;
    for (const { key, keySpan } of descendantsOf(conventions.data?.(file)?.root).flatMap(repeatedKeys))
      report(keySpan, `The key '${key}' is repeated, so its earlier value is lost.`);
    for (const fault of conventions.dataFaults?.(file, project) ?? []) report(fault, fault.message, fault.remedies);
  },
});
