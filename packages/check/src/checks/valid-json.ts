import { defineCheck } from "../check.js";
import { descendantsOf, entriesOf } from "../data/tree.js";

export const validJson = defineCheck({
  name: "ValidJSON",
  description: "A JSON file with a repeated key, or with content that the platform does not accept.",
  severity: "error",
  types: ["json"],
  options: {},
  run({ file, project, report }) {
    const { conventions } = project;
    for (const data of descendantsOf(conventions.data?.(file)?.root)) {
      const keys = new Set<string>();
      for (const { key, keySpan } of entriesOf(data)) {
        if (keys.has(key)) report(keySpan, `The key '${key}' is repeated, so its earlier value is lost.`);
        keys.add(key);
      }
    }
    for (const fault of conventions.dataFaults?.(file, project) ?? []) report(fault, fault.message, fault.remedies);
  },
});
